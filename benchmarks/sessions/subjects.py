"""Starts our server and each peer, and signs the same users in to all of them."""
import contextlib
import json
import subprocess
import tempfile
import urllib.parse
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from harness import Client, Postgres, free_port, server
from load import Load, Subject

HERE = Path(__file__).resolve().parent
BUILT = HERE.parents[1] / "artifacts/benchmarks"
OURS = ["dotnet", str(BUILT / "server/Auth.WebApi.dll")]
DOTNET_PEERS = ["dotnet", str(BUILT / "peers/Peers.dll")]
PASSWORD = "Correct horse battery 7!"  # Identity's default rules want every kind of character
EMAILS = [f"user{n}@example.com" for n in range(1, 65)]
JSON = "Content-Type: application/json"

# The Auth.js peer hashes at cost 10. All else is at its default: throttling, the audit log and logging are on.
SETTINGS = {"AUTH_SECRET": "benchmark-secret-benchmark-secret-0123", "Auth__Passwords__BcryptCost": "10"}
FIELDS: dict[str, object] = {"plan": "business", "company": "Example Trading Ltd", "phone": "+44 20 7946 0000", "seats": 25, "newsletter": True}

Server = tuple[subprocess.Popen[str], int]


def build() -> None:
    for folder in (HERE / "peers/node", HERE.parents[1] / "clients/js"):
        subprocess.run(["npm", "ci", "--silent", "--no-audit"], cwd=folder, check=True)
    for project, name in ((HERE.parents[1] / "src/WebApi", "plain"), (HERE / "peers/dotnet", "peers")):
        subprocess.run(["dotnet", "publish", project, "-c", "Release", "-o", BUILT / name, "-v", "q", "--disable-build-servers"], check=True)
    subprocess.run([HERE.parents[1] / "scripts/publish", BUILT / "server", "--disable-build-servers"], check=True)


def bcrypt_ms() -> float:
    return float(subprocess.run([*DOTNET_PEERS, "bcrypt"], check=True, capture_output=True, text=True).stdout)


def start(stack: contextlib.ExitStack, command: list[str], **env: str) -> Server:
    port = free_port()
    env |= {"PORT": str(port), "ASPNETCORE_URLS": f"http://127.0.0.1:{port}", "NODE_ENV": "production"}
    return stack.enter_context(server(command, port, env, cwd=stack.enter_context(tempfile.TemporaryDirectory()))), port


def start_ours(stack: contextlib.ExitStack, fields: dict[str, object] | None = None, /, **env: str) -> Server:
    for name, value in (fields or {}).items():
        env |= {f"Auth__Fields__{name}__Type": {str: "text", int: "number", bool: "boolean"}[type(value)], f"Auth__Fields__{name}__SetBy": "user"}
    process, port = start(stack, OURS, **SETTINGS, **env)
    for email in EMAILS:
        Client(port).send("POST", "/api/auth/v1/users", {"email": email, "password": PASSWORD, "fields": fields})
    return process, port


def start_authjs(stack: contextlib.ExitStack, url: str, strategy: str, **env: str) -> Server:
    return start(stack, ["node", f"{HERE}/peers/node/authjs.mjs"], DATABASE_URL=url, STRATEGY=strategy, USERS=str(len(EMAILS)), **env)


def start_better_auth(stack: contextlib.ExitStack, url: str) -> Server:
    return start(stack, ["node", f"{HERE}/peers/node/better-auth.mjs"], DATABASE_URL=url)


def start_dotnet_peer(stack: contextlib.ExitStack, port: int, database: str, **env: str) -> Server:
    tuning = "Maximum Pool Size=10;Max Auto Prepare=20;No Reset On Close=true;GSS Encryption Mode=Disable"
    return start(stack, DOTNET_PEERS, Connection=f"Host=127.0.0.1;Port={port};Username=postgres;Database={database};{tuning}", **env)


def session_checks(port: int, path: str, sign_in: Callable[[Client, str], object]) -> Load:
    """Signs every user in, and proves that the route answers each with their own session."""
    requests = []
    for email in EMAILS:
        client = Client(port)
        sign_in(client, email)
        if email not in (reply := client.send("GET", path)).text:
            raise SystemExit(f"{path} did not answer with the session of {email}: {reply.status} {reply.text[:200]}")
        requests.append(f"Cookie: {client.cookie_header}\t")
    return Load("GET", f"http://127.0.0.1:{port}{path}", requests)


def authjs_protocol(process: subprocess.Popen[str], port: int) -> Subject:
    def form(client: Client, email: str) -> dict[str, str]:
        return {"csrfToken": client.send("GET", "/api/auth/csrf").json["csrfToken"], "email": email, "password": PASSWORD}

    path, visitor = "/api/auth/callback/credentials", Client(port)
    bodies = [urllib.parse.urlencode(form(visitor, email)) for email in EMAILS]
    head = f"Cookie: {visitor.cookie_header}|Content-Type: application/x-www-form-urlencoded"
    check = session_checks(port, "/api/auth/session", lambda client, email: client.send("POST", path, form=form(client, email)))
    return Subject(process, check, Load("POST", f"http://127.0.0.1:{port}{path}", [f"{head}\t{body}" for body in bodies]))


def json_protocol(running: Server, register: str, sign_in: str, check: str) -> Subject:
    process, port = running

    def enrol(client: Client, email: str) -> None:
        Client(port).send("POST", register, {"name": "User", "email": email, "password": PASSWORD})
        client.send("POST", sign_in, {"email": email, "password": PASSWORD})

    requests = [f"{JSON}\t{json.dumps({'email': email, 'password': PASSWORD})}" for email in EMAILS]
    return Subject(process, session_checks(port, check, enrol), Load("POST", f"http://127.0.0.1:{port}{sign_in}", requests))


def peers(stack: contextlib.ExitStack, postgres: Postgres) -> dict[str, Subject]:
    subjects = {f"Auth.js, {strategy}": authjs_protocol(*start_authjs(stack, postgres.create(strategy), strategy)) for strategy in ("database", "jwt")}
    subjects["Better Auth"] = json_protocol(start_better_auth(stack, postgres.create("better")),
                                            "/api/auth/sign-up/email", "/api/auth/sign-in/email", "/api/auth/get-session")
    subjects["ASP.NET Core Identity"] = json_protocol(start_dotnet_peer(stack, postgres.port, "identity", Mode="identity"),
                                                      "/register", "/login?useCookies=true", "/manage/info")
    process, port = start_dotnet_peer(stack, postgres.port, "database")
    for route in ("query", "shared-query", "empty"):
        subjects[f"limit: {route}"] = Subject(process, replace(subjects["Auth.js, database"].check, url=f"http://127.0.0.1:{port}/{route}"))
    return subjects


def ours(stack: contextlib.ExitStack, postgres: Postgres) -> dict[str, Subject]:
    main = authjs_protocol(*start_ours(stack, DATABASE_URL=postgres.create("ours_database")))
    with_fields = authjs_protocol(*start_ours(stack, FIELDS, DATABASE_URL=postgres.create("ours_fields")))
    subjects = {"ours, five fields": replace(with_fields, sign_in=None), "ours, database": main}
    for route in ("sessions/current", "forward-auth"):
        subjects[f"ours, {route}"] = Subject(main.process, replace(main.check, url=main.check.url.removesuffix("session") + f"v1/{route}"))
    subjects["ours, jwt"] = authjs_protocol(*start_ours(stack, DATABASE_URL=postgres.create("ours_jwt"), Auth__Session__Strategy="jwt"))
    subjects["ours, SQLite"] = replace(authjs_protocol(*start_ours(stack)), sign_in=None)
    return subjects


def sqlite_writers(seconds: int) -> float:
    """Sign-ins a second on 64 connections, with a hash so cheap that the writes are the work."""
    with contextlib.ExitStack() as stack:
        _, port = start(stack, OURS, Auth__Passwords__BcryptCost="4")
        for email in EMAILS:
            Client(port).send("POST", "/api/auth/v1/users", {"email": email, "password": PASSWORD})
        requests = [f"{JSON}\t{json.dumps({'login': email, 'password': PASSWORD})}" for email in EMAILS]
        figures = Load("POST", f"http://127.0.0.1:{port}/api/auth/v1/sessions", requests).start(64, seconds).finish()
    return figures.per_second
