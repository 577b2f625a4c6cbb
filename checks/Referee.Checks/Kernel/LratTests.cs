using Referee.Foundation;
using Referee.Kernel;
using Referee.Solving;
using Referee.Solving.Sat;
using static Referee.Checks.Support.Formulas;

namespace Referee.Checks.Kernel;

/// <summary>The checker of LRAT on published proofs, and on damaged ones.</summary>
public static class LratTests
{
    public static Test Tests =>
        Group(
            "Kernel/Lrat",
            Case("accepts the proofs of drat-trim", () => JudgePublished("drat-trim", valid: true)),
            Case("accepts what lrat-trim accepts", () => JudgePublished("lrat-trim/accept", valid: true)),
            Case("refuses what lrat-trim refuses", () => JudgePublished("lrat-trim/reject", valid: false)),
            Case("no damaged proof refutes a satisfiable formula", MutateProofs),
            Case("no sequence of accepted steps refutes a satisfiable formula", GrowProofs)
        );

    private static void JudgePublished(string folder, bool valid)
    {
        var proofs = Directory.GetFiles(Places.Shared($"public-data/lrat/{folder}"), "*.lrat");
        Assert.NotEmpty(proofs);
        Assert.All(proofs, proof =>
            Assert.Equal(
                valid,
                Passes(() =>
                    Lrat.Check(
                        Formula.Read(File.ReadAllText(Path.ChangeExtension(proof, "cnf"))),
                        File.ReadAllText(proof)
                    )
                )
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
