"""Our server over a hundred thousand users and sessions, and over a million."""
import contextlib
import os
import statistics
import subprocess
import time
from collections.abc import Callable

from harness import Client, Postgres
from load import Load, Subject
from subjects import OURS, PASSWORD, SETTINGS, start, start_ours

EXPIRED = 10_000
BIG_TABLES = "('auth_users', 'auth_logins', 'auth_sessions')"


def hashed(text: str) -> str:
    return f"translate(encode(sha256(convert_to({text}, 'UTF8')), 'base64'), '+/=', '-_')"


def add_sessions(postgres: Postgres, name: str, count: int, token: str, expires: str) -> None:
    postgres.query(name, f"""
        INSERT INTO auth_sessions (id, key, user_id, method, remember, created_at, renewed_at, expires_at, ends_at)
        SELECT gen_random_uuid(), {hashed(hashed(f"'{token}-' || n"))}, md5(n::text)::uuid, 'credentials', true, now(), now(), {expires}, now() + '90 days'
        FROM generate_series(1, {count}) n""")


def fill(postgres: Postgres, name: str, users: int) -> None:
    with contextlib.ExitStack() as stack:
        start_ours(stack, DATABASE_URL=postgres.create(name))
    postgres.query(name, f"""
        INSERT INTO auth_users (id, email, password_hash, roles, created_at, version)
        SELECT md5(n::text)::uuid, 'member' || n || '@example.com', (SELECT min(password_hash) FROM auth_users), '{{}}', now(), 0
        FROM generate_series(1, {users}) n;
        INSERT INTO auth_logins (key, user_id) SELECT email, id FROM auth_users WHERE email LIKE 'member%'""")
    add_sessions(postgres, name, users, "token", "now() + '30 days'")
    postgres.query(name, "VACUUM ANALYZE")
    postgres.query(name, "CHECKPOINT")


def spread_checks(stack: contextlib.ExitStack, postgres: Postgres, name: str) -> Subject:
    """Checks of every tenth session of the million, in an order that has nothing to do with where they lie."""
    process, port = start(stack, OURS, **SETTINGS, DATABASE_URL=postgres.url(name))
    numbers = [(step * 7919 % 100_000 + 1) * 10 for step in range(100_000)]
    for n in numbers[::1000]:
        if f"member{n}@" not in Client(port).send("GET", "/api/auth/session", headers={"Cookie": f"authjs.session-token=token-{n}"}).text:
            raise SystemExit(f"session {n} was not found")
    return Subject(process, Load("GET", f"http://127.0.0.1:{port}/api/auth/session", [f"Cookie: authjs.session-token=token-{n}\t" for n in numbers]))


def median_ms(request: Callable[[int], int]) -> float:
    times = []
    for n in range(40):
        started = time.perf_counter()
        if (status := request(n)) >= 300:
            raise SystemExit(f"a timed request answered {status}")
        times.append((time.perf_counter() - started) * 1000)
    return statistics.median(times[10:])


def timings(postgres: Postgres, name: str) -> dict[str, float]:
    """Milliseconds for each operation, and the rows of the big tables that were read without an index meanwhile."""
    env = SETTINGS | {"DATABASE_URL": postgres.url(name)}
    key = subprocess.run([*OURS, "api-keys", "create", "benchmark"], env=os.environ | env, check=True, capture_output=True, text=True).stdout.strip()
    add_sessions(postgres, name, EXPIRED, "expired", "now() - interval '1 day'")

    def settled(sql: str) -> float:
        time.sleep(1)  # a connection reports its statistics as it closes
        return float(postgres.query(name, sql))

    scanned = f"SELECT sum(seq_tup_read) FROM pg_stat_user_tables WHERE relname IN {BIG_TABLES}"
    active = f"SELECT active_time FROM pg_stat_database WHERE datname = '{name}'"
    scanned_before, active_before = settled(scanned), settled(active)

    # The server sweeps five seconds after it starts. The figure is the database's own count of its busy time.
    with contextlib.ExitStack() as stack:
        start(stack, OURS, **env)
        time.sleep(10)
    figures = {"sweep_ms": settled(active) - active_before}
    if postgres.query(name, "SELECT count(*) FROM auth_sessions WHERE expires_at < now()") != "0":
        raise SystemExit("the sweep did not finish")

    with contextlib.ExitStack() as stack:
        _, port = start(stack, OURS, **env)
        users = "/api/auth/v1/admin/users"
        figures["search_ms"] = median_ms(lambda n: Client(port).send("GET", f"{users}?search=member{n + 10}", token=key).status)
        figures["page_ms"] = median_ms(lambda n: Client(port).send("GET", f"{users}?after={n * 5 + 16:02x}", token=key).status)
        figures["sign_in_ms"] = median_ms(lambda n: Client(port).send(
            "POST", "/api/auth/v1/sessions", {"login": f"member{n * 2000 + 1}@example.com", "password": PASSWORD}).status)
    return figures | {"rows_scanned": settled(scanned) - scanned_before}
