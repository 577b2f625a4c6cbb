"""Lists the mutants of a Stryker report that no test detects, and then counts all by file."""

import json
import sys
from collections import Counter
from pathlib import Path

DETECTED = ("Killed", "Timeout")
UNDETECTED = ("Survived", "NoCoverage")
COLUMNS = (*DETECTED, *UNDETECTED, "RuntimeError", "CompileError")


def original(lines: list[str], mutant: dict) -> str:
    start, end = mutant["location"]["start"], mutant["location"]["end"]
    spanned = lines[start["line"] - 1 : end["line"]]
    spanned[-1] = spanned[-1][: end["column"] - 1]
    return " ".join(spanned)[start["column"] - 1 :]


def short(code: str) -> str:
    return " ".join(code.split())[:100]


def row(name: str, counts: Counter) -> str:
    detected = sum(counts[status] for status in DETECTED)
    score = detected / (detected + sum(counts[status] for status in UNDETECTED))
    return f"{name:30}{''.join(f'{counts[status]:13}' for status in COLUMNS)}{score:8.1%}"


def main(folder: Path) -> int:
    report = folder / "reports" / "mutation-report.json"
    by_file = {}
    for path, file in sorted(json.loads(report.read_text())["files"].items()):
        name, lines = Path(path).name, file["source"].splitlines()
        counts = Counter(mutant["status"] for mutant in file["mutants"])
        if any(counts[status] for status in DETECTED + UNDETECTED):
            by_file[name] = counts
        for mutant in file["mutants"]:
            if mutant["status"] in UNDETECTED:
                change = f"{short(original(lines, mutant))}  ~>  {short(mutant['replacement'])}"
                print(f"{name}:{mutant['location']['start']['line']} #{mutant['id']}  {change}")
    print(f"\n{'':30}{''.join(f'{status:>13}' for status in COLUMNS)}{'score':>8}")
    for name, counts in [*by_file.items(), ("all", sum(by_file.values(), Counter()))]:
        print(row(name, counts))
    endless, spurious = ((folder / f"{kind}.txt").read_text().count("\n") for kind in ("endless", "spurious"))
    print(f"Of the kills, {endless} never ended and {spurious} are spurious.")
    return 1 if spurious else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
