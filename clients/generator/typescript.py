"""Writes the types and the routes of the npm package."""

from api import NOTICE, Api, Member, Operation, Schema, kind_of, members_of, name_of, summary_of

PLAIN = {"string": "string", "integer": "number", "number": "number", "boolean": "boolean", None: "unknown"}


def files(api: Api) -> dict[str, list[str]]:
    return {"clients/js/src/generated/types.ts": types(api), "clients/js/src/generated/operations.ts": operations(api)}


def types(api: Api) -> list[str]:
    lines = [f"// {NOTICE}", 'import type { Fields } from "../fields.js";', "", "export type KnownErrorCode ="]
    lines += [f'  | "{code}"' for code in api.codes]
    lines[-1] += ";"
    for name, schema in api.schemas.items():
        lines += ["", *comment(summary_of(schema), ""), *interface(name, members_of(schema))]
    for operation in api.operations:
        if operation.path or operation.given:
            lines += ["", *interface(f"{operation.name}Request", operation.path + operation.given)]
    return lines


def operations(api: Api) -> list[str]:
    lines = [f"// {NOTICE}", 'import type { RequestOptions } from "../request.js";', 'import type * as Api from "./types.js";']
    lines += ["", "export interface Operations {"]
    for operation in api.operations:
        lines += [*comment(operation.summary, "  "), f"  {signature(operation)};"]
    lines += ["}", "", "export const routes: Record<keyof Operations, [method: string, route: string]> = {"]
    return lines + [f'  {camel(operation.name)}: ["{operation.method}", "{operation.route}"],' for operation in api.operations] + ["};"]


def signature(operation: Operation) -> str:
    members = operation.path + operation.given
    mark = "" if any(member.required for member in members) else "?"
    given = f"request{mark}: Api.{operation.name}Request" if members else "request?: undefined"
    answer = "void" if operation.answer is None else type_of(operation.answer, "Api.") + (" | undefined" if operation.may_be_empty else "")
    return f"{camel(operation.name)}({given}, options?: RequestOptions): Promise<{answer}>"


def interface(name: str, members: list[Member]) -> list[str]:
    lines = [f"export interface {name} {{"]
    for member in members:
        lines += [*comment(member.summary, "  "), f"  {member.name}{'' if member.required else '?'}: {type_of(member.schema)};"]
    return lines + ["}"]


def type_of(schema: Schema, prefix: str = "") -> str:
    if name := name_of(schema):
        return prefix + name
    kind, is_nullable = kind_of(schema)
    if kind == "array":
        written = f"{type_of(schema['items'], prefix)}[]"
    elif kind == "object":
        written = f"Record<string, {type_of(schema['additionalProperties'])}>" if schema.get("additionalProperties") else "Fields"
    else:
        written = PLAIN[kind]
    return written + (" | null" if is_nullable else "")


def comment(text: str, indent: str) -> list[str]:
    return [f"{indent}/** {text} */"] if text else []


def camel(name: str) -> str:
    return name[0].lower() + name[1:]
