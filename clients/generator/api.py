"""The operations of docs/openapi.json that the typed clients offer."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

Schema = dict[str, Any]

NOTICE = "Written by scripts/generate-clients from docs/openapi.json. Do not edit it."

# withAuthServer() and the authentication handlers call these for themselves.
LEFT_OUT = {"application", "forward-auth"}


@dataclass
class Member:
    name: str
    schema: Schema
    required: bool

    @property
    def summary(self) -> str:
        return summary_of(self.schema)


@dataclass
class Operation:
    name: str
    summary: str
    method: str
    route: str
    path: list[Member]
    given: list[Member]
    answer: Schema | None
    may_be_empty: bool


@dataclass
class Api:
    operations: list[Operation]
    schemas: dict[str, Schema]
    codes: list[str]

    def item_of(self, operation: Operation) -> Schema | None:
        """What a paged list holds. None for any other operation."""
        fields = self.schemas.get(name_of(operation.answer or {}) or "", {}).get("properties", {})
        item: Schema | None = fields["items"]["items"] if set(fields) == {"items", "next"} else None
        return item


def read(file: Path) -> Api:
    document = json.loads(file.read_text(encoding="utf-8"))
    operations = [
        operation_of(method, path.split("/v1/")[1], described)
        for path, methods in document["paths"].items()
        for method, described in methods.items()
        if described["tags"][0] not in LEFT_OUT
    ]
    known: dict[str, Schema] = document["components"]["schemas"]
    used: set[str] = set()
    for operation in operations:
        collect([operation.answer, *(member.schema for member in operation.given)], known, used)
    return Api(operations, {name: known[name] for name in sorted(used)}, known["ErrorCode"]["enum"])


def operation_of(method: str, route: str, described: Schema) -> Operation:
    def parameters(place: str) -> list[Member]:
        return [Member(p["name"], p["schema"], p.get("required", False)) for p in described.get("parameters", []) if p["in"] == place]

    successes = [json_of(response) for status, response in described["responses"].items() if status.startswith("2")]
    answer = next((schema for schema in successes if schema), None)
    given = parameters("query") + members_of(json_of(described.get("requestBody", {})) or {})
    return Operation(described["operationId"], described["summary"] + ".", method.upper(), route, parameters("path"), given, answer, None in successes)


def json_of(holder: Schema) -> Schema | None:
    schema: Schema | None = holder.get("content", {}).get("application/json", {}).get("schema")
    return schema


def members_of(schema: Schema) -> list[Member]:
    return [Member(name, field, name in schema.get("required", [])) for name, field in schema.get("properties", {}).items()]


def summary_of(schema: Schema) -> str:
    return " ".join(schema.get("description", "").split())


def name_of(schema: Schema) -> str | None:
    """The named object that a schema refers to. JsonElement stands for any value."""
    name: str = schema.get("$ref", "").split("/")[-1]
    return None if name in ("", "JsonElement") else name


def kind_of(schema: Schema) -> tuple[str | None, bool]:
    """Its JSON type, and whether it may be null."""
    types = schema.get("type", [])
    listed: list[str] = [types] if isinstance(types, str) else types
    if {"oneOf", "anyOf", "allOf"} & set(schema):
        raise ValueError(f"The generator cannot write this schema: {schema}")
    return next((kind for kind in listed if kind != "null"), None), "null" in listed


def collect(node: object, known: dict[str, Schema], used: set[str]) -> None:
    if isinstance(node, dict):
        name = name_of(node)
        if name and name not in used:
            used.add(name)
            collect(known[name], known, used)
        node = list(node.values())
    for child in node if isinstance(node, list) else []:
        collect(child, known, used)
