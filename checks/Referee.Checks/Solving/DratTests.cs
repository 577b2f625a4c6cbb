using Referee.Foundation;
using Referee.Kernel;
using Referee.Solving.Sat;
using static Referee.Checks.Support.Formulas;

namespace Referee.Checks.Solving;

public static class DratTests
{
    public static Test Tests =>
        Group(
            "Solving/Drat",
            Case("keeps only the core", () =>
                Assert.Equal("5 2 0 1 2 0\n6 1 0 5 3 0\n7 0 5 6 4 0\n", Elaborate(Square, "1 2 7 0\n2 0\n0\n"))
            ),
            Case("takes variables of any size", () => Elaborate(Square, "-99999999999 2 0\n99999999999 0\n0\n")),
            Refuses("a bare empty clause", "c\n0\n", "line 2: the empty clause does not follow"),
            Refuses("a proof without the empty clause", "2 0\n", "never reaches the empty clause"),
            Refuses("a truncated proof", "2 0\n0\n1", "line 3: the file is truncated"),
            Refuses("a lemma that needs a deleted clause", "d 2 1 0\n2 0\n0\n", "line 2: the clause follows neither"),
            Case("elaborates the proofs of drat-trim", () =>
            {
                var proofs = Directory.GetFiles(Places.Shared("public-data/lrat/drat-trim"), "*.drat");
                Assert.NotEmpty(proofs);
                Assert.All(proofs, proof =>
                    Assert.Equal(
                        ProofFormat.Drat,
                        ProofFile.Check(
                            ProofFile.ReadFormula(Path.ChangeExtension(proof, "cnf")),
                            proof,
                            WorkBudget.Unlimited
                        )
                    )
                );
            }),
            Case("elaborates random proofs with RAT steps and deletions", RandomProofs)
        );

    private static Test Refuses(string name, string proof, string reason) =>
        Case($"refuses {name}", () => AssertRejected(reason, () => Elaborate(Square, proof)));

    private static string Elaborate(string formula, string proof) => Elaborate(Formula.Read(formula), proof);

    private static string Elaborate(Formula formula, string proof)
    {
        var lrat = Drat.Elaborate(formula, proof, WorkBudget.Unlimited);
        Assert.True(Passes(() => Lrat.Check(formula, lrat)), lrat);
        return lrat;
    }

    // Valid steps are found by trial, straight from the definition. The same proof must fail where there is a model.
    private static void RandomProofs()
    {
        var (random, withRat) = (new SeededRandom(1), 0);
        for (var round = 0; round < 200; round++)
        {
            var formula = Formulas.Random(random, 7);
            if (HasModel(formula))
                continue;
            var (clauses, proof) = (formula.Clauses.ToList(), "");
            while (!Propagates(clauses, []))
            {
                int[] lemma = [.. Enumerable.Range(0, 1 + random.Below(3)).Select(_ => Literal(random, 10))];
                if (
                    !clauses
                        .Where(other => other.Contains(-lemma[0]))
                        .All(other => Propagates(clauses, [.. lemma, .. other.Except([-lemma[0]])]))
                )
                    continue;
                var subsumed = clauses.FindAll(other => other.Distinct().Count() > 1 && lemma.All(other.Contains));
                clauses = [.. clauses.Except(subsumed), lemma];
                proof +=
                    $"{string.Join(' ', lemma)} 0\n{string.Concat(subsumed.Select(other => $"d {string.Join(' ', other)} 0\n"))}";
            }
            withRat += Elaborate(formula, $"{proof}0\n").Contains('d') ? 1 : 0;
            var weaker = formula with { Clauses = [.. formula.Clauses.Skip(3)] };
            Assert.False(HasModel(weaker) && Passes(() => Elaborate(weaker, $"{proof}0\n")));
        }
        Assert.InRange(withRat, 10, 200);
    }

    private static bool Propagates(List<int[]> clauses, HashSet<int> falsified)
    {
        while (!falsified.Any(literal => falsified.Contains(-literal)))
        {
            var open = clauses.Select(clause => clause.Except(falsified).ToArray());
            if (
                open.FirstOrDefault(rest => rest is [] || rest is [var unit] && !falsified.Contains(-unit))
                is not { } found
            )
                return false;
            if (found is [])
                break;
            falsified.Add(-found[0]);
        }
        return true;
    }
}
