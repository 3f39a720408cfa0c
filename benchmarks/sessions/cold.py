"""The processor time that a program takes from its start to the first sign-in, and to run a verb. Alone: cold.py [FOLDER...]"""
import contextlib
import os
import resource
import statistics
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

import report
from harness import Client, Postgres
from subjects import BUILT, EMAILS, PASSWORD, SETTINGS, start

ROUNDS = 9
BUILDS = (BUILT / "server", BUILT / "plain")
ACCOUNT = {"email": EMAILS[0], "login": EMAILS[0], "password": PASSWORD}


def cpu_seconds(process: subprocess.Popen[str]) -> float:
    user, system = Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split()[11:13]
    return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")


def to_first_answer(program: list[str], env: dict[str, str], route: str) -> float:
    with contextlib.ExitStack() as stack:
        process, port = start(stack, program, **env)
        if (reply := Client(port).send("POST", f"/api/auth/v1/{route}", ACCOUNT)).status != 201:
            raise SystemExit(f"{route} answered {reply.status}: {reply.text}")
        seconds = cpu_seconds(process)
    return seconds


def to_run_verb(program: list[str], env: dict[str, str]) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([*program, "users", "list"], env=os.environ | env, check=True, capture_output=True, cwd=BUILT)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def table(postgres: Postgres, folders: Sequence[Path] = BUILDS) -> str:
    """Each program has a database that it has already migrated, as at a restart."""
    runs = [(["dotnet", str(folder / "Auth.WebApi.dll")], SETTINGS | {"DATABASE_URL": postgres.create(f"cold_{n}")}) for n, folder in enumerate(folders)]
    for program, env in runs:
        to_first_answer(program, env, "users")

    rounds = [[(to_first_answer(*run, "sessions"), to_run_verb(*run)) for run in runs] for _ in range(ROUNDS)]
    return report.table("Build", {
        folder.name: {"first_sign_in_cpu_ms": statistics.median(t[0] for t in times) * 1000, "verb_cpu_ms": statistics.median(t[1] for t in times) * 1000}
        for folder, times in zip(folders, zip(*rounds))
    })


if __name__ == "__main__":
    with Postgres() as cluster:
        print(table(cluster, [Path(folder).resolve() for folder in sys.argv[1:]] or BUILDS))
