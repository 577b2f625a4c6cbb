"""Collects the benchmark's figures as Markdown, and writes them between the markers of a page."""

import os
import platform
import re
from dataclasses import dataclass, field
from pathlib import Path

from measuring import Failure


@dataclass
class Report:
    """Targets are set for the full sizes, so a small run does not judge them."""

    judged: bool
    versions: list[str] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)
    sweeps: list[tuple[str, ...]] = field(default_factory=list)
    targets: list[tuple[str, ...]] = field(default_factory=list)
    load: float = field(default_factory=lambda: os.getloadavg()[0])

    def sweep(self, workload: str, program: str, graphs: int, seconds: float, referee_each: float) -> None:
        each = seconds / graphs
        self.sweeps.append(
            (workload, program, f"{graphs:,}", f"{seconds:.2f}", f"{each * 1e6:,.2f}", f"{each / referee_each:,.1f}")
        )

    def target(self, measure: str, result: str, target: str = "", met: bool | None = None) -> None:
        verdict = "" if met is None or not self.judged else "met" if met else "**missed**"
        self.targets.append((measure, result, target, verdict))

    def markdown(self) -> str:
        parts = [
            f"Hardware: {hardware()}; load {self.load:.1f} at the start.\nSoftware: {', '.join(self.versions)}.",
            table(("Workload", "Program", "Graphs", "Seconds", "µs a graph", "Against Referee"), self.sweeps),
            table(("Measure", "Result", "Target", "Outcome"), self.targets),
        ]
        if self.missing:
            parts.append(f"Missing, so not measured: {', '.join(self.missing)}.")
        return "\n\n".join(filter(None, parts))

    def publish(self, page: Path, section: str) -> None:
        opening, closing = f"<!-- {section}: begin -->", f"<!-- {section}: end -->"
        before, begin, rest = page.read_text(encoding="utf-8").partition(opening)
        _, end, after = rest.partition(closing)
        if not (begin and end):
            raise Failure(f"{page} lacks the markers {opening} and {closing}")
        draft = page.with_suffix(".draft")
        draft.write_text(f"{before}{opening}\n\n{self.markdown()}\n\n{closing}{after}", encoding="utf-8")
        draft.replace(page)


def table(header: tuple[str, ...], rows: list[tuple[str, ...]]) -> str:
    lines = [f"| {' | '.join(row)} |" for row in (header, *rows)]
    return "\n".join([lines[0], "|---" * len(header) + "|", *lines[1:]]) if rows else ""


def hardware() -> str:
    cpu = Path("/proc/cpuinfo").read_text(encoding="utf-8")
    model = re.search(r"model name\s*: (.*)", cpu)
    vectors = next((f" with {flag}" for flag in ("avx512vbmi", "avx512f", "avx2", "asimd") if flag in cpu), "")
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 1e9
    cores = len(os.sched_getaffinity(0))
    return f"{model[1] if model else platform.machine()}{vectors}, {cores} cores, {memory:.0f} GB"
