"""Load from wrk, and the figures that it gives."""
import re
import statistics
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO

SCRIPT = Path(__file__).with_name("rotate.lua")


@dataclass
class Figures:
    per_second: float
    median_ms: float
    p99_ms: float


@dataclass
class Run:
    process: subprocess.Popen[str]
    requests: IO[str]

    def finish(self) -> Figures:
        """A single failed request stops the benchmark."""
        rate, median, p99, errors = self.process.communicate()[0].split("RESULT")[1].split()
        self.requests.close()
        if int(errors):
            raise SystemExit(f"{errors} requests failed: {self.process.args!r}")
        return Figures(float(rate), float(median), float(p99))


@dataclass
class Load:
    method: str
    url: str
    requests: list[str]

    def start(self, connections: int, seconds: int, inspect: bool = False) -> Run:
        """Reading answers costs wrk time on the cores that it shares, so by default it reads only those of sign-ins, which are few."""
        file = tempfile.NamedTemporaryFile("w")
        file.write("\n".join(self.requests))
        file.flush()
        command = ["wrk", "-t1", f"-c{connections}", f"-d{seconds}s", "--timeout", "20s", "-s", str(SCRIPT), self.url, "--", self.method, file.name]
        if inspect or self.method == "POST":
            command.append("inspect")
        return Run(subprocess.Popen(command, stdout=subprocess.PIPE, text=True), file)


@dataclass
class Subject:
    """A row of the results: a server, with the loads to put on it."""
    process: subprocess.Popen[str]
    check: Load
    sign_in: Load | None = None
    figures: dict[str, list[float]] = field(default_factory=dict)

    def record(self, **figures: float) -> None:
        for name, value in figures.items():
            self.figures.setdefault(name, []).append(value)

    def results(self) -> dict[str, float]:
        """The median of each figure, and the most memory that the server has held since it started."""
        peak_kb = int(re.findall(r"VmHWM:\s+(\d+)", Path(f"/proc/{self.process.pid}/status").read_text())[0])
        return {name: statistics.median(values) for name, values in self.figures.items()} | {"peak_mb": peak_kb / 1024}
