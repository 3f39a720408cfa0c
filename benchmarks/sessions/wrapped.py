"""Auth.js with and without withAuthServer(), in turns. Run it alone, or as part of the whole benchmark."""
import contextlib
import statistics
import subprocess

import subjects
from harness import Postgres
from load import Load

ROUNDS = 3
SECONDS = 3


def checks(stack: contextlib.ExitStack, postgres: Postgres, strategy: str, name: str, **env: str) -> Load:
    running = subjects.start_authjs(stack, postgres.create(f"{name}_{strategy}"), strategy, **env)
    return subjects.authjs_protocol(*running).check


def rows(postgres: Postgres, strategy: str) -> list[str]:
    with contextlib.ExitStack() as stack:
        settings = {"DATABASE_URL": postgres.create(f"behind_{strategy}"), "AUTH_SECRET": subjects.SETTINGS["AUTH_SECRET"]}
        _, port = subjects.start(stack, subjects.OURS, **settings)
        create = ["env", *(f"{name}={value}" for name, value in settings.items()), *subjects.OURS, "api-keys", "create", "Benchmark", "--scope", "application"]
        key = subprocess.run(create, check=True, capture_output=True, text=True, cwd=subjects.BUILT).stdout.strip()

        loads = [checks(stack, postgres, strategy, "bare"),
                 checks(stack, postgres, strategy, "wrapped", AUTH_SERVER_URL=f"http://127.0.0.1:{port}/api/auth", AUTH_SERVER_KEY=key)]
        for load in loads:
            load.start(64, 10).finish()  # lets each JIT settle

        lines = [f"| `{strategy}` | {connections} | {compare(loads, connections)} |" for connections in (64, 1)]
    return lines


def compare(loads: list[Load], connections: int) -> str:
    """Every answer is read, because an outage is a quick 200."""
    rates = [[load.start(connections, SECONDS, inspect=True).finish().per_second for load in loads] for _ in range(ROUNDS)]
    bare, wrapped = (statistics.median(column) for column in zip(*rates))
    return f"{bare:,.0f} | {wrapped:,.0f} | {wrapped / bare:.2f}"


def table(postgres: Postgres) -> str:
    head = ["| Strategy | Connections | Bare checks a second | Wrapped | Ratio |", "| --- | --- | --- | --- | --- |"]
    return "\n".join(head + rows(postgres, "jwt") + rows(postgres, "database"))


if __name__ == "__main__":
    with Postgres() as cluster:
        print(table(cluster))
