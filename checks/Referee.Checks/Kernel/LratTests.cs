using Referee.Foundation;
using Referee.Kernel;
using Referee.Solving;
using Referee.Solving.Sat;
using static Referee.Checks.Support.Formulas;

namespace Referee.Checks.Kernel;

public static class LratTests
{
    private static readonly string Fixtures = Places.InRepository("checks/Referee.Checks/Kernel/WrongProofs");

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
        ("a missing clause", "p cnf 0 1\n", "fewer clauses"),
        ("an extra clause", "p cnf 1 1\n1 0\n-1 0\n", "line 3: more clauses"),
        ("an open clause", "p cnf 1 1\n1\n", "line 2: the file is truncated"),
        ("an undeclared variable", "c\np cnf 1 1\n-2 0\n", "line 3: a variable exceeds"),
        ("too many variables", "p cnf 2147483648 0\n", "out of range"),
    ];

    public static Test Tests =>
        Group(
            "Kernel/Lrat",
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
            Case("accepts the proofs of drat-trim", () => JudgePublished("drat-trim", valid: true)),
            Case("accepts what lrat-trim accepts", () => JudgePublished("lrat-trim/accept", valid: true)),
            Case("refuses what lrat-trim refuses", () => JudgePublished("lrat-trim/reject", valid: false)),
            Case("no damaged proof refutes a satisfiable formula", MutateProofs),
            Case("no sequence of accepted steps refutes a satisfiable formula", GrowProofs)
        );

    private static void Check(string formula, string proof) => Lrat.Check(Formula.Read(formula), proof);

    private static void JudgePublished(string folder, bool valid)
    {
        var proofs = Directory.GetFiles(Places.Shared($"public-data/lrat/{folder}"), "*.lrat");
        Assert.NotEmpty(proofs);
        Assert.All(proofs, proof =>
            Assert.Equal(
                valid,
                Passes(() => Check(File.ReadAllText(Path.ChangeExtension(proof, "cnf")), File.ReadAllText(proof)))
            )
        );
    }

    private static void MutateProofs()
    {
        var (random, tried) = (new SeededRandom(1), 0);
        while (tried < 1_000)
        {
            var formula = Formulas.Random(random, 6);
            if (SatSolver.Solve(formula, SatBackend.Builtin, WorkBudget.Unlimited).Lrat is not { } proof)
                continue;
            var near = formula with
            {
                Clauses =
                [
                    .. formula.Clauses.Select(clause =>
                        random.Below(10) > 0 ? clause : [.. clause, Literal(random, 6)]
                    ),
                ],
            };
            for (var damage = 0; damage < 10 && HasModel(near); damage++, tried++)
            {
                var words = proof.Split();
                for (var i = 0; i < damage % 3; i++)
                    words[random.Below(words.Length)] = random.Below(2) == 0 ? "" : $"{Literal(random, 30)}";
                Assert.False(Passes(() => Lrat.Check(near, string.Join(' ', words))));
            }
        }
    }

    // Random steps with RAT hints are kept whenever the checker lets them by, so an unsound rule would soon show.
    private static void GrowProofs()
    {
        var (random, kept) = (new SeededRandom(2), 0);
        for (var round = 0; round < 30; round++)
        {
            var (formula, proof) = (Formula.Read("p cnf 2 2\n1 2 0\n-1 2 0"), "");
            for (int attempt = 0, id = 3; attempt < 150; attempt++)
            {
                var step = $"{proof}{id} {Numbers(random.Below(3), 3)} 0 {Numbers(random.Below(4), id - 1)} 0\n";
                if (Assert.Throws<RejectedException>(() => Lrat.Check(formula, step)).Message.Contains("never reaches"))
                    (proof, id, kept) = (step, id + 1, kept + 1);
            }
        }
        Assert.InRange(kept, 300, int.MaxValue);

        string Numbers(int count, int largest) =>
            string.Join(' ', Enumerable.Range(0, count).Select(_ => Literal(random, largest)));
    }
}
