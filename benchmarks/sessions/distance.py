"""How long single requests take when the database is in another zone. Run it alone, or as part of the whole benchmark."""
import contextlib
import statistics
import time
from collections.abc import Callable
from dataclasses import dataclass, replace

import far
import report
import subjects
from harness import Client, Postgres, Reply
from load import Load
from subjects import EMAILS, PASSWORD

ROUND_TRIP = 0.02
SAMPLES = 21


@dataclass
class Routes:
    """How one server is asked. The functions return whether it accepted the request."""
    check: str
    sign_in: Callable[[Client, str, str], bool]
    sign_out: Callable[[Client], bool] | None = None
    register: Callable[[Client, str], bool] | None = None


def accepted(reply: Reply) -> bool:
    if reply.status == 429 or reply.status >= 500:
        raise SystemExit(f"a timed request answered {reply.status}: {reply.text[:200]}")
    return reply.status < 400 and "error=" not in reply.headers.get("Location", "")


def with_csrf(client: Client, action: str, **form: str) -> bool:
    token = client.send("GET", "/api/auth/csrf").json["csrfToken"]
    return accepted(client.send("POST", f"/api/auth/{action}", form={"csrfToken": token, **form}))


AUTHJS = Routes(
    "/api/auth/session",
    lambda client, email, password: with_csrf(client, "callback/credentials", email=email, password=password),
    lambda client: with_csrf(client, "signout"))
OURS = replace(AUTHJS, register=lambda client, email: accepted(client.send("POST", "/api/auth/v1/users", {"email": email, "password": PASSWORD})))
BETTER_AUTH = Routes(
    "/api/auth/get-session",
    lambda client, email, password: accepted(client.send("POST", "/api/auth/sign-in/email", {"email": email, "password": password})),
    lambda client: accepted(client.send("POST", "/api/auth/sign-out", {}, headers={"Origin": f"http://127.0.0.1:{client.port}"})),
    lambda client, email: accepted(client.send("POST", "/api/auth/sign-up/email", {"name": "User", "email": email, "password": PASSWORD})))
IDENTITY = Routes(
    "/manage/info",
    lambda client, email, password: accepted(client.send("POST", "/login?useCookies=true", {"email": email, "password": password})),
    register=lambda client, email: accepted(client.send("POST", "/register", {"email": email, "password": PASSWORD})))


def medians(**requests: Callable[[int], bool]) -> dict[str, float]:
    """Each function says whether it got the answer that it expected. They take turns, because a machine's speed drifts."""
    times: dict[str, list[float]] = {name: [] for name in requests}
    for n in range(SAMPLES):
        for name, request in requests.items():
            started = time.perf_counter()
            if not request(n):
                raise SystemExit(f"a request for {name} got the wrong answer")
            times[name].append((time.perf_counter() - started) * 1000)
    return {name: statistics.median(values) for name, values in times.items()}


def timings(port: int, routes: Routes) -> dict[str, float]:
    figures: dict[str, float] = {}
    if routes.register:
        register = routes.register
        figures |= medians(register_ms=lambda n: register(Client(port), EMAILS[n]))

    browsers = [Client(port) for _ in range(SAMPLES)]
    figures |= medians(
        sign_in_ms=lambda n: routes.sign_in(browsers[n], EMAILS[n], PASSWORD),
        wrong_password_ms=lambda n: not routes.sign_in(Client(port), EMAILS[n], "wrong"),
        unknown_user_ms=lambda n: not routes.sign_in(Client(port), f"nobody{n}@example.com", "wrong"))

    checks = Load("GET", f"http://127.0.0.1:{port}{routes.check}", [f"Cookie: {browser.cookie_header}\t" for browser in browsers])
    checks.start(8, 5, inspect=True).finish()  # lets the JIT settle, and proves that the sessions are found
    figures["check_among_8_ms"] = checks.start(8, 5).finish().median_ms
    if routes.sign_out:
        sign_out = routes.sign_out
        figures |= medians(sign_out_ms=lambda n: sign_out(browsers[n]))
    return figures


def bare_round_trip_ms(postgres: Postgres, port: int) -> float:
    """The relay adds a little to the delay that it is given, so the trip is measured too."""
    lines = postgres.run("psql", postgres.url("postgres", port), "-c", r"\timing", *["-c", "SELECT 1"] * SAMPLES).splitlines()
    return statistics.median(float(line.split()[1]) for line in lines if line.startswith("Time:"))


def table(postgres: Postgres) -> str:
    with contextlib.ExitStack() as stack:
        direct = stack.enter_context(far.delayed(postgres.port, ROUND_TRIP))
        pooler = stack.enter_context(far.delayed(stack.enter_context(far.pooled(postgres)), ROUND_TRIP))

        def url(name: str, port: int = direct) -> str:
            postgres.create(name)
            return postgres.url(name, port)

        servers: dict[str, tuple[Callable[[contextlib.ExitStack], subjects.Server], Routes]] = {
            "Auth.js, database": (lambda own: subjects.start_authjs(own, url("far_authjs"), "database"), AUTHJS),
            "Better Auth": (lambda own: subjects.start_better_auth(own, url("far_better")), BETTER_AUTH),
            "ASP.NET Core Identity": (lambda own: subjects.start_dotnet_peer(own, direct, "far_identity", Mode="identity"), IDENTITY),
            "ours": (lambda own: subjects.start(own, subjects.OURS, **subjects.SETTINGS, DATABASE_URL=url("far_ours")), OURS),
            "ours, PgBouncer": (lambda own: subjects.start(own, subjects.OURS, **subjects.SETTINGS, DATABASE_URL=url("far_pooled", pooler)), OURS),
        }
        rows = {}
        for name, (start, routes) in servers.items():
            with contextlib.ExitStack() as own:
                rows[name] = timings(start(own)[1], routes)
        round_trip = bare_round_trip_ms(postgres, direct)
    return f"{report.table('Distant database', rows)}\n\nOne round trip took {round_trip:.1f} ms."


if __name__ == "__main__":
    with Postgres() as cluster:
        print(table(cluster))
