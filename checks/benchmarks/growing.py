"""Families of valid inputs, each of which grows in one direction."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import chain
from math import isqrt
from pathlib import Path

from inputs import (
    Arguments,
    audit,
    certificate,
    evaluation,
    fact,
    manuscript,
    numbered,
    refutation,
    table,
    validate,
    write,
)

RESULT = r"\begin{theorem}\label{t@} \begin{equation}\label{e@} y = n + @ \end{equation}\end{theorem}" + "\n"
ROWS = "order,jumps,diameter\n"


@dataclass(frozen=True)
class Family:
    title: str
    usual: int
    make: Callable[[int], Arguments]
    status: int = 0


def many_files(count: int) -> Arguments:
    for index in range(count):
        write(f"{index}.claims", f"def d{index}(x) = abs(x) + gcd(x, 2)\nclaim c{index} assert d{index}(1) > 0")
    return audit(
        numbered('import "@.claims"\n', count), numbered("def e@ = d@(1) + d@(2)\n", count), "claim c assert e0 > 0"
    )


def many_formulas(count: int) -> Arguments:
    manuscript(numbered(RESULT, count))
    return audit('manuscript "paper.tex"\n', numbered('claim c@ let n = 1 assert formula("e@") > 0\n', count))


def covered(count: int) -> Arguments:
    claims = write("a.claims", numbered('claim c@ label "t@", "e@" assert true\n', count))
    return [*manuscript(numbered(RESULT, count)), claims]


def claims_over_a_table(count: int) -> Arguments:
    write("t.csv", ROWS, numbered("13,1 5,2\n", 10 * count))
    claims = numbered('claim c@ assert table("t.csv", "order", "jumps")[@][0] == 13\n', count)
    return [*audit(claims), "--only", "c0"]


def reports(count: int) -> Arguments:
    claims = audit(numbered("claim c@ forall n in 1..3 assert n < 3 expect refuted\n", count))
    return claims + "--html r.html --errata r.tex --junit r.xml --markdown r.md --json r.json".split()


def gossip(rows: int) -> Arguments:
    n = isqrt(rows)
    sends = (f"{t},{(m + t - 1) % n},{(m + t) % n},{m}\n" for t in range(1, n) for m in range(n))
    return validate("gossip", n, "time,from,to,message\n", sends)


def routing(entries: int) -> Arguments:
    n = round((2 * entries) ** (1 / 3))
    walks = ([str((u + i) % n) for i in range(d + 1)] for u in range(n) for d in range(1, n))
    paths = (f"{walk[0]},{walk[-1]},{' '.join(walk)}\n" for walk in walks)
    return validate("routing", n, "from,to,path\n", paths)


def ladder(count: int, hinted: bool) -> Arguments:
    """Each odd variable implies the next, whatever the even one between them is; the first holds, the last not."""
    rungs = range(1, 2 * count, 2)
    clauses = (f"-{v} {v + 1} {v + 2} 0\n-{v} -{v + 1} {v + 2} 0\n" for v in rungs)
    last, first_unit = 2 * count + 1, 2 * count + 2
    cnf = chain([f"p cnf {last} {first_unit}\n"], clauses, [f"-{last} 0\n1 0\n"])
    if not hinted:
        return refutation(cnf, chain((f"{v + 2} 0\n" for v in rungs), ["0\n"]))
    steps = (f"{unit + 1} {v + 2} 0 {unit} {v} {v + 1} 0\n" for unit, v in enumerate(rungs, first_unit))
    return refutation(cnf, chain(steps, [f"{first_unit + count + 1} 0 {first_unit + count} {last} 0\n"]))


def many_facts(count: int) -> Arguments:
    graphs = [{"family": "circulant", "order": 3, "jumps": [1]}] * count
    facts = [{"rule": "cover", "graph": graph, "target": graph, "map": [0, 1, 2]} for graph in graphs]
    triangle = ["Circulant", "3", ["[]", "1"]]
    clauses = [["forall", "k", ["..", "1", str(count)]], ["assert", ["covers", triangle, triangle]]]
    return certificate("evaluation", claim={"id": "c", "clauses": clauses}, facts=facts)


def many_certificates(count: int) -> Arguments:
    text = Path(evaluation(["assert", ["<", "0", "123"]])[1]).read_text()
    for index in range(count):
        write(f"{index}.json", text.replace('"c"', f'"c{index}"'))
    return ["verify", "."]


FAMILIES = [
    Family("claims", 100, lambda n: audit(numbered("claim c@ forall n in 1..3 assert n + @ > 0\n", n))),
    Family("claims with every report", 30, reports),
    Family("definitions", 300, lambda n: audit(numbered("def d@(x) = x + @\n", n), "claim c assert d0(1) > 0")),
    Family("imported files", 50, many_files),
    Family(
        "items of a written list", 1000, lambda n: audit("claim c forall x in [", numbered("@,", n), "0] assert x >= 0")
    ),
    Family("claims that read a formula", 30, many_formulas),
    Family("claims over a table of ten times as many rows", 10, claims_over_a_table),
    Family("theorems with an equation and a claim", 100, covered),
    Family("macros", 1000, lambda n: manuscript(numbered(r"\expandafter\def\csname m@\endcsname{@}" + "\n", n))),
    Family("verbatim commands on one line", 5000, lambda n: manuscript(numbered(r"\lstinline[ ", n))),
    Family("ends of input on one line", 5000, lambda n: manuscript(numbered(r"\endinput ", n))),
    Family("rows of a table", 2000, lambda n: table(ROWS, numbered("13,1 5,2\n", n))),
    Family("columns of a table", 15, lambda n: table(numbered("c@,", n), ROWS, "," * n, "13,1 5,2\n")),
    Family(
        "calls of a broadcast", 10_000, lambda n: validate("broadcast", n + 1, "time,from,to\n", numbered("?,@,?\n", n))
    ),
    Family("rows of a gossip", 30_000, gossip),
    Family("vertices on the paths of a routing", 100_000, routing),
    Family("steps of an LRAT proof", 3000, lambda n: ladder(n, hinted=True)),
    Family("steps of a DRAT proof", 3000, lambda n: ladder(n, hinted=False)),
    Family("vertices in a certificate", 10_000, lambda n: fact("colouring", n, [1, 3], colours=[0, 1] * (n // 2))),
    Family("facts in a certificate", 200, many_facts),
    Family("certificates", 100, many_certificates),
]
