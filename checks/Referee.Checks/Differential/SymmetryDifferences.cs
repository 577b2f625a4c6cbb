using Referee.Checks.Oracles;
using Referee.Foundation;
using Referee.Language.Evaluating;
using Referee.Language.Values;
using Referee.Language.Words;

namespace Referee.Checks.Differential;

/// <summary>
/// Sets the words <c>automorphism_count</c> and <c>isomorphic</c>, shortcuts and all, against nauty on every connection
/// set of every order. Each graph is compared with the first of its class, and those with one another.
/// </summary>
public static class SymmetryDifferences
{
    // Order 16 is the first with isomorphic circulants that no multiplier relates.
    private static readonly int LastOrder = Scale.Of(brief: 16, full: 32);

    public static Test Tests =>
        Group(
            "Differential/Symmetry",
            Case("automorphism_count agrees with nauty", CountsAgree),
            Case("isomorphic agrees with nauty", ClassesAgree)
        );

    private static void CountsAgree()
    {
        var comparison = new Comparison(
            $"circulants to order {LastOrder} whose automorphisms were also counted by nauty"
        );
        for (var n = 1; n <= LastOrder; n++)
        {
            var (sets, evaluation) = (Specimens.JumpSets(n).ToList(), new Evaluation(0, WorkBudget.Unlimited));
            foreach (var (jumps, count) in sets.Zip(Nauty.AutomorphismCounts(Defined(n, sets))))
            {
                var graph = Circulant(evaluation, n, jumps);
                comparison.Add(graph.ToString, count, Word("automorphism_count")(evaluation, [graph]).ToInteger());
            }
        }
        comparison.Finish();
    }

    private static void ClassesAgree()
    {
        var comparison = new Comparison(
            $"pairs of circulants to order {LastOrder} whose isomorphism nauty also decided"
        );
        var (isomorphic, graphCount, classCount) = (Word("isomorphic"), 0, 0);
        for (var n = 1; n <= LastOrder; n++)
        {
            var (sets, evaluation) = (Specimens.JumpSets(n).ToList(), new Evaluation(0, WorkBudget.Unlimited));
            List<(Value Graph, int Degree)> firsts = [];
            foreach (
                var members in sets.Zip(Nauty.CanonicalForms(Defined(n, sets)))
                    .GroupBy(pair => pair.Second, pair => pair.First)
            )
            {
                var (first, degree) = (
                    Circulant(evaluation, n, members.First()),
                    members.First().Sum(jump => 2 * jump == n ? 1 : 2)
                );
                foreach (var jumps in members)
                    Compare(first, Circulant(evaluation, n, jumps), true);
                // Degrees tell the other pairs apart at once, so one of those is enough.
                foreach (var other in firsts.Where(other => other.Degree == degree).Concat(firsts.Take(1)).Distinct())
                    Compare(first, other.Graph, false);
                firsts.Add((first, degree));
            }
            (graphCount, classCount) = (graphCount + sets.Count, classCount + firsts.Count);

            void Compare(Value g, Value h, bool expected) =>
                comparison.Add(() => $"isomorphic({g}, {h})", expected, isomorphic(evaluation, [g, h]).IsTrue);
        }
        comparison.Finish($"{graphCount:N0} graphs in {classCount:N0} classes");
    }

    private static WordBody Word(string name) => Vocabulary.Standard.Named(name).Single().Body;

    private static Value Circulant(Evaluation evaluation, int n, long[] jumps) =>
        Word("Circulant")(evaluation, [n, Value.List(Array.ConvertAll(jumps, jump => (Value)jump))]);

    private static List<(int, Func<int, int, bool>)> Defined(int n, List<long[]> sets) =>
        sets.ConvertAll<(int, Func<int, int, bool>)>(jumps =>
            (n, (u, v) => jumps.Contains(v - u) || jumps.Contains(n - (v - u)))
        );
}
