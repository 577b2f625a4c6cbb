using Referee.Kernel;
using static Referee.Checks.Support.Formulas;

namespace Referee.Checks.Kernel.Alone;

/// <summary>A tiny file for each way in which a formula or an LRAT proof can be wrong.</summary>
public static class LratFileTests
{
    private static readonly string Fixtures = Places.InRepository("checks/Referee.Checks/Kernel/Alone/WrongProofs");

    private static readonly Dictionary<string, string> WrongProofs = new()
    {
        ["empty-clause-without-hints"] = "line 1: the hints of the empty clause reach no conflict",
        ["empty-clause-without-conflict"] = "line 2: the hints of the empty clause reach no conflict",
        ["no-empty-clause"] = "never reaches the empty clause",
        ["no-steps"] = "never reaches the empty clause",
        ["missing-hint"] = "line 1: clause 9 is missing",
        ["missing-hint-after-conflict"] = "line 1: clause 9 is missing",
        ["hint-to-itself"] = "line 1: clause 5 is missing",
        ["deleted-hint"] = "line 3: clause 3 is missing or deleted",
        ["deleted-twice"] = "line 1: deletes a missing or deleted clause",
        ["hint-not-unit"] = "line 1: hint 1 is not a unit",
        ["reused-id"] = "line 1: the id of a new clause",
        ["truncated"] = "line 2: the file is truncated",
        ["not-a-number"] = "line 1: expected an integer",
        ["number-too-long"] = "line 1: expected an integer",
        ["text-after-the-end"] = "line 3: expected an integer",
        ["rat-candidate-left-out"] = "RAT check fails on clause 4",
        ["rat-without-conflict"] = "RAT check fails on clause 2",
        ["rat-on-missing-clause"] = "line 1: clause 9 is missing",
        ["rat-ignores-lemma"] = "line 2: the hints reach no conflict, and the RAT check fails on clause 5",
    };

    private static readonly (string Name, string Text, string Reason)[] WrongFormulas =
    [
        ("no header", "1 2 0\n", "line 1: expected the header"),
        ("half a header", "p 1 1\n1 0\n", "expected the header"),
        ("a header without its letter", "cnf 1 1\n1 0\n", "expected the header"),
        ("a negative count of clauses", "p cnf 1 -1\n", "a count is out of range"),
        ("a negative count of variables", "p cnf -1 0\n", "a count is out of range"),
        ("a lone sign", "p cnf 1 1\n- 0\n", "expected an integer"),
        ("a number of 19 digits", "p cnf 1000000000000000000 0\n", "expected an integer"),
        ("a missing clause", "p cnf 0 1\n", "fewer clauses"),
        ("an extra clause", "p cnf 1 1\n1 0\n-1 0\n", "line 3: more clauses"),
        ("an open clause", "p cnf 1 1\n1\n", "line 2: the file is truncated"),
        ("an undeclared variable", "c\np cnf 1 1\n1 -2 0\n", "line 3: a variable exceeds"),
        ("too many variables", "p cnf 2147483648 0\n", "out of range"),
    ];

    public static Test Tests =>
        Group(
            "Kernel/LratFiles",
            Group(
                "refuses",
                WrongProofs.Select(wrong =>
                    Case(wrong.Key, () =>
                        AssertRejected(wrong.Value, () =>
                            Check(Square, File.ReadAllText($"{Fixtures}/{wrong.Key}.lrat"))
                        )
                    )
                )
            ),
            Case("every wrong proof is used", () =>
                Assert.Equal(
                    WrongProofs.Keys.Order(),
                    Directory.GetFiles(Fixtures).Select(Path.GetFileNameWithoutExtension).Order()
                )
            ),
            Group(
                "refuses a formula with",
                WrongFormulas.Select(wrong =>
                    Case(wrong.Name, () => AssertRejected(wrong.Reason, () => Formula.Read(wrong.Text)))
                )
            ),
            Case("reads comments, wrapped clauses and SATLIB's ending", () => Assert.Equal(
                    [
                        [1, -2],
                        [2],
                    ],
                    Formula.Read("c a\np  cnf 2 2\n1\nc b\n-2 0\t2 0\n%\n0\n").Clauses
                )),
            Case("a formula's own empty clause needs its hint", () =>
            {
                Check("p cnf 0 1\n0\n", "2 0 1 0");
                AssertRejected("reach no conflict", () => Check("p cnf 0 1\n0\n", "2 0 0"));
            }),
            Case("accepts RAT steps and new variables", () => Check(Square, "5 3 0 0\n6 1 0 -2 1 -4 3 0\n7 0 6 2 4 0")),
            Case("large ids and variables take no memory", () =>
            {
                var before = GC.GetAllocatedBytesForCurrentThread();
                Check(
                    "p cnf 2147483647 2\n2147483647 0\n-2147483647 0",
                    "99999999999999998 99999999999 0 0\n99999999999999999 0 1 2 0"
                );
                Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100_000);
            }),
            Case("accepts a formula with no clauses as text", () => Assert.Empty(Formula.Read("p cnf 0 0").Clauses)),
            Case("accepts deletions, tautologies, repeated literals and steps after the end", () =>
                Check(Square, "5 1 1 0 1 3 0\n5 d 1 3 0\n6 -1 0 2 4 0\n7 2 -2 0 0\n8 0 5 6 0\n9 0 8 0")
            ),
            Case("a deleted clause is no candidate for RAT", () =>
                Check("p cnf 2 3\n1 0\n-1 0\n-2 0", "4 d 3 0\n4 2 0 0\n5 0 1 2 0")
            ),
            Case("a RAT step keeps what its first hints give", () =>
                Check("p cnf 4 6\n1 2 0\n-1 3 0\n-1 4 0\n-2 3 0\n-2 4 0\n-3 0", "7 1 0 1 -2 4 -3 5 0\n8 0 7 2 6 0")
            ),
            Case("one candidate's assumptions do not serve the next", () =>
                AssertRejected("RAT check fails on clause 2", () =>
                    Check("p cnf 3 3\n-1 2 0\n-1 3 0\n2 0", "4 1 0 -1 3 -2 3 0")
                )
            ),
            Case("one candidate's hints do not serve the last", () =>
                AssertRejected("RAT check fails on clause 1", () =>
                    Check("p cnf 3 3\n-1 2 0\n-1 3 0\n2 0", "4 1 0 -1 -2 3 0")
                )
            ),
            Case("one step's assumptions do not serve the next", () =>
                AssertRejected("reach no conflict", () => Check("p cnf 1 1\n1 0", "2 1 0 1 0\n3 0 1 0"))
            ),
            Case("the work of a proof is limited by its length", () =>
            {
                Formula formula = new(
                    1,
                    [
                        [],
                        [.. Enumerable.Repeat(1, 4_000)],
                    ]
                );
                string Proof(int hints) => $"3 0 1 {string.Concat(Enumerable.Repeat("2 ", hints))}0";
                Lrat.Check(formula, Proof(660));
                AssertRejected("takes too long for a proof of its length", () => Lrat.Check(formula, Proof(670)));
            })
        );

    private static void Check(string formula, string proof) => Lrat.Check(Formula.Read(formula), proof);
}
