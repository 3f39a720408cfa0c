"""Auth.js with and without withAuthServer(), in turns. Run it alone, or as part of the whole benchmark."""
import contextlib
import statistics
import subprocess

import subjects
from harness import Postgres
from load import Load

ROUNDS = 5
SECONDS = 4


def checks(stack: contextlib.ExitStack, postgres: Postgres, strategy: str, name: str, **env: str) -> Load:
    peer = ["node", f"{subjects.HERE}/peers/node/authjs.mjs"]
    running = subjects.start(stack, peer, DATABASE_URL=postgres.create(f"{name}_{strategy}"), STRATEGY=strategy, USERS=str(len(subjects.EMAILS)), **env)
    return subjects.authjs_protocol(*running).check


def row(postgres: Postgres, strategy: str) -> str:
    with contextlib.ExitStack() as stack:
        settings = {"DATABASE_URL": postgres.create(f"behind_{strategy}"), "AUTH_SECRET": subjects.SETTINGS["AUTH_SECRET"]}
        _, port = subjects.start(stack, subjects.OURS, **settings)
        create = ["env", *(f"{name}={value}" for name, value in settings.items()), *subjects.OURS, "api-keys", "create", "Benchmark", "--scope", "application"]
        key = subprocess.run(create, check=True, capture_output=True, text=True, cwd=subjects.BUILT).stdout.strip()

        loads = [checks(stack, postgres, strategy, "bare"),
                 checks(stack, postgres, strategy, "wrapped", AUTH_SERVER_URL=f"http://127.0.0.1:{port}/api/auth", AUTH_SERVER_KEY=key)]
        for load in loads:
            load.start(64, 10).finish()  # lets each JIT settle

        # Every answer is read, because an outage is a quick 200.
        rates = [[load.start(64, SECONDS, inspect=True).finish()[0] for load in loads] for _ in range(ROUNDS)]

    bare, wrapped = (statistics.median(column) for column in zip(*rates))
    return f"| `{strategy}` | {bare:,.0f} | {wrapped:,.0f} | {wrapped / bare:.2f} |"


def table(postgres: Postgres) -> str:
    return "\n".join(["| Strategy | Bare checks a second | Wrapped | Ratio |", "| --- | --- | --- | --- |", row(postgres, "jwt"), row(postgres, "database")])


if __name__ == "__main__":
    with Postgres() as cluster:
        print(table(cluster))
