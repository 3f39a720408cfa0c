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
PASSWORD = "correct horse battery 7"
EMAILS = [f"user{n}@example.com" for n in range(1, 65)]
JSON = "Content-Type: application/json"

# No peer throttles, and the Node peers hash at cost 10. All else is at its default.
SETTINGS = {"AUTH_SECRET": "benchmark-secret-benchmark-secret-0123", "Auth__Passwords__BcryptCost": "10", "Auth__Throttling__Enabled": "false"}

Server = tuple[subprocess.Popen[str], int]


def build() -> None:
    for folder in (HERE / "peers/node", HERE.parents[1] / "clients/js"):
        subprocess.run(["npm", "ci", "--silent", "--no-audit"], cwd=folder, check=True)
    for project, name in ((HERE.parents[1] / "src/WebApi", "server"), (HERE / "peers/dotnet", "peers")):
        subprocess.run(["dotnet", "publish", project, "-c", "Release", "-o", BUILT / name, "-v", "q", "--disable-build-servers"], check=True)


def bcrypt_ms() -> float:
    return float(subprocess.run([*DOTNET_PEERS, "bcrypt"], check=True, capture_output=True, text=True).stdout)


def start(stack: contextlib.ExitStack, command: list[str], **env: str) -> Server:
    port = free_port()
    env |= {"PORT": str(port), "ASPNETCORE_URLS": f"http://127.0.0.1:{port}", "NODE_ENV": "production"}
    return stack.enter_context(server(command, port, env, cwd=stack.enter_context(tempfile.TemporaryDirectory()))), port


def start_ours(stack: contextlib.ExitStack, **env: str) -> Server:
    process, port = start(stack, OURS, **SETTINGS, **env)
    for email in EMAILS:
        Client(port).send("POST", "/api/auth/v1/users", {"email": email, "password": PASSWORD})
    return process, port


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
    password = PASSWORD + "A!"  # Identity's default rules

    def enrol(client: Client, email: str) -> None:
        Client(port).send("POST", register, {"name": "User", "email": email, "password": password})
        client.send("POST", sign_in, {"email": email, "password": password})

    requests = [f"{JSON}\t{json.dumps({'email': email, 'password': password})}" for email in EMAILS]
    return Subject(process, session_checks(port, check, enrol), Load("POST", f"http://127.0.0.1:{port}{sign_in}", requests))


def peers(stack: contextlib.ExitStack, postgres: Postgres) -> dict[str, Subject]:
    def npgsql(name: str) -> str:
        return (f"Host=127.0.0.1;Port={postgres.port};Username=postgres;Database={name};Maximum Pool Size=10;"
                "Max Auto Prepare=20;No Reset On Close=true;GSS Encryption Mode=Disable")

    subjects = {
        f"Auth.js, {strategy}": authjs_protocol(*start(
            stack, ["node", f"{HERE}/peers/node/authjs.mjs"], DATABASE_URL=postgres.create(strategy), STRATEGY=strategy, USERS=str(len(EMAILS))))
        for strategy in ("database", "jwt")
    }
    subjects["Better Auth"] = json_protocol(start(stack, ["node", f"{HERE}/peers/node/better-auth.mjs"], DATABASE_URL=postgres.create("better")),
                                            "/api/auth/sign-up/email", "/api/auth/sign-in/email", "/api/auth/get-session")
    subjects["ASP.NET Core Identity"] = json_protocol(start(stack, DOTNET_PEERS, Mode="identity", Connection=npgsql("identity")),
                                                      "/register", "/login?useCookies=true", "/manage/info")
    process, port = start(stack, DOTNET_PEERS, Connection=npgsql("database"))
    for route in ("query", "shared-query", "empty"):
        subjects[f"limit: {route}"] = Subject(process, replace(subjects["Auth.js, database"].check, url=f"http://127.0.0.1:{port}/{route}"))
    return subjects


def ours(stack: contextlib.ExitStack, postgres: Postgres) -> dict[str, Subject]:
    main = authjs_protocol(*start_ours(stack, DATABASE_URL=postgres.create("ours_database")))
    subjects = {"ours, database": main}
    for route in ("sessions/current", "forward-auth"):
        subjects[f"ours, {route}"] = Subject(main.process, replace(main.check, url=main.check.url.removesuffix("session") + f"v1/{route}"))
    subjects["ours, jwt"] = authjs_protocol(*start_ours(stack, DATABASE_URL=postgres.create("ours_jwt"), Auth__Session__Strategy="jwt"))
    subjects["ours, SQLite"] = replace(authjs_protocol(*start_ours(stack)), sign_in=None)
    return subjects


def sqlite_writers(seconds: int) -> float:
    """Sign-ins a second on 64 connections, with throttling on and a hash so cheap that the writes are the work."""
    with contextlib.ExitStack() as stack:
        _, port = start(stack, OURS, Auth__Passwords__BcryptCost="4")
        for email in EMAILS:
            Client(port).send("POST", "/api/auth/v1/users", {"email": email, "password": PASSWORD})
        requests = [f"{JSON}\t{json.dumps({'login': email, 'password': PASSWORD})}" for email in EMAILS]
        rate, _p99 = Load("POST", f"http://127.0.0.1:{port}/api/auth/v1/sessions", requests).start(64, seconds).finish()
    return rate
