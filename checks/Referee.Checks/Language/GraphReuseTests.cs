using Referee.Audit.Cases;
using Referee.Language;
using Referee.Language.Values;
using static Referee.Checks.Language.Examples;

namespace Referee.Checks.Language;

/// <summary>Graphs are shared and their searches use one workspace, and no claim can tell.</summary>
public static class GraphReuseTests
{
    // Builds enough graphs to push every other out of an evaluation's memory.
    private const string Churn = "sum(m in 50..60: order(Circulant(m, [1])))";

    public static Test Tests =>
        Group(
            "Language/GraphReuse",
            Truths(
                "a graph that is held anywhere stays as it was",
                $"""
                let G = Circulant(9, [1]): {Churn} > 0 and diameter(G) == 4
                let L = list(n in 4..15: let G = Circulant(n, [1]): G): {Churn} > 0 and sum(G in L: order(G)) == 114
                let L = list(n in 4..15: if diameter(TL(n, 1, 1, 1)) > 0 then [TL(n, 1, 1, 1)] else []): sum(P in L: order(P[0])) == 114
                let F = list(n in 4..15: let G = Circulant(n, [1]): x -> x + order(G)): {Churn} > 0 and sum(f in F: f(0)) == 114
                distance(Circulant(9, [1]), 0, 0*{Churn} + 7) == 2
                let f = x -> x + 0*{Churn}: distance(Circulant(9, [1]), 0, f(7)) == 2
                all(n in 5..60: let G = Circulant(n, [1]): distance(G, 0, n - 2) == 2 and degree(G) == 2 and diameter(G) == floor(n/2))
                diameter(Circulant(3, [1])) == 1 and order(EJ(3, 1)) == 13 and order(Gaussian(3, 1)) == 10
                """
            ),
            Truths(
                "the spheres of a graph are its own, whatever was searched since",
                """
                let G = Circulant(9, [1]), H = Circulant(9, [1, 2]): diameter(G) > diameter(H) and spheres(G) == [1, 2, 2, 2, 2] and spheres(H) == [1, 4, 4]
                let G = Circulant(90, [1]), H = Circulant(90, [1, 2]): diameter(G) > diameter(H) and sphere(G, 1) == 2 and sphere(H, 1) == 4 and sphere(G, 45) == 1
                diameter(Circulant(7, [1])) == 3 and diameter(DirectedCirculant(7, [1])) == 6
                order(Cayley([2, 3], [[1, 1]])) == 6 and order(Cayley([3, 3], [[1, 1]])) == 9
                """
            ),
            Case("a large graph in a variable is searched once, however many others are", () =>
                Assert.InRange(
                    Work(
                        "let G = TL(900001, 1, 144, 20000): diameter(G) + sum(t in 41..50: diameter(Circulant(t, [1, 5])) + sphere(G, t))"
                    ),
                    1,
                    Work("diameter(TL(900001, 1, 144, 20000))") + 2000
                )
            ),
            Case("a graph bound before a later binder stays as it was", () =>
                Assert.Equal(
                    "n = 30, k = 20",
                    Audits
                        .One(
                            "forall n in 3.. let G = Circulant(n, [1]) forall k in 3..n "
                                + "assert order(Circulant(k, [1])) != 20 or diameter(G) != 15",
                            Audits.Exhaustive(40)
                        )
                        .RefutedAt()
                )
            ),
            Case("a graph that is written again is not searched again", () =>
                Assert.All(["EJ(200, 1)", "TL(90001, 1, 44, 2000)", "Circulant(90001, [1, 300])"], graph =>
                    Assert.InRange(
                        Work($"wiener({graph}) + sum(t in 1..9: sphere({graph}, t) + order(Circulant(2*t + 41, [1])))"),
                        1,
                        Work($"diameter({graph})") + 2000
                    )
                )
            ),
            Case("a case allocates its graph and the list of its jumps, and nothing for the search", () =>
                Assert.All(
                    [
                        "assert diameter(Circulant(n, [1, s, t])) >= 2",
                        "where 2*t < n assert diameter(TL(n, 1, s, t)) <= wiener(TL(n, 1, s, t))",
                        "let G = TL(n, 1, s, t) assert connected(G) and mean_distance(G) > 1",
                        "assert width(loops(n, s, t)) >= 2",
                    ],
                    clauses => Assert.InRange(MedianBytes(clauses), 0, 240)
                )
            )
        );

    private static long Work(string text) => Run(text).Evaluation.Budget.Spent;

    // The median leaves out the first cases, which set up the buffers, and any that the oracle checks.
    private static long MedianBytes(string clauses)
    {
        var specification = Specification.Parse(
            $"""
            def loops(n, s, t) = Circulant(n, [1, s, t])
            def width(G) = diameter(G)
            claim c forall n in 7.., s in 2..n/2, t in s + 1..(n - 1)/2 {clauses}
            """
        );
        var job = new Job(specification, specification.Claims[0], new(), default);
        var evaluation = job.NewEvaluation(job.Budgets.Case);
        return Enumerable.Range(10, 101).Select(t => Bytes([301, 9, t])).Order().ElementAt(50);

        long Bytes(Value[] members)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            var outcome = job.Compiled.Check(evaluation, members);
            var bytes = GC.GetAllocatedBytesForCurrentThread() - before;
            Assert.Equal(Outcome.Passed, outcome);
            return bytes;
        }
    }
}
