"""Runs a whole process and reports its output, wall time, CPU time and peak memory."""

import os
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile


class Failure(Exception):
    """A program failed, or two programs gave different answers."""


@dataclass(frozen=True)
class Run:
    output: str
    seconds: float
    megabytes: float
    cpu_seconds: float = 0
    status: int = 0
    error: str = ""

    @property
    def numbers(self) -> list[int]:
        return [int(word) for word in self.output.split()]


def run(*command: str | int | Path, stdin: str = "", may_fail: bool = False) -> Run:
    words = [str(word) for word in command]
    # Files rather than pipes, so that waiting for the process alone cannot block it.
    with TemporaryFile("w+") as source, TemporaryFile("w+") as out, TemporaryFile("w+") as err:
        source.write(stdin)
        source.seek(0)
        start = time.perf_counter()
        process = subprocess.Popen(words, stdin=source, stdout=out, stderr=err)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        if process.returncode != 0 and not may_fail:
            said = out.read()[-1000:] + err.read()[-2000:]
            raise Failure(f"{' '.join(words)} exited with {process.returncode}:\n{said}")
        megabytes, cpu_seconds = usage.ru_maxrss * 1024 / 1e6, usage.ru_utime + usage.ru_stime
        return Run(out.read(), seconds, megabytes, cpu_seconds, process.returncode, err.read())


def agree(what: str, found: object, expected: object) -> None:
    if found != expected:
        raise Failure(f"{what}: {str(found)[:200]} against {str(expected)[:200]}")
