using Referee.Foundation;
using Referee.Language.Graphs;
using Referee.Language.Values;
using Referee.Language.Words;
using Referee.Networks;
using static Referee.Checks.Language.Examples;

namespace Referee.Checks.Language;

/// <summary>A fast path that computes on another graph than the one written is caught.</summary>
public static class CrossCheckTests
{
    // Faulty(n, S, T) is written as Circulant(n, S), but its fast path has the jumps T. Mirrored(c, d) swaps c and d.
    private static readonly Vocabulary WithFaults = Vocabulary.Standard.With(
        new Word("Faulty(n: number, S: [number], T: [number]) -> graph", "", (_, a) =>
            Value.Wrap(
                new CayleyGraph(
                    Circulant.Of(a[0].ToInteger(), a[2].ToIntegers()),
                    new CirculantDefinition(a[0], a[1].Items)
                )
            )
        ),
        new Word("Mirrored(c: number, d: number) -> graph", "", (_, a) => Mirrored(a[0], a[1]))
    );

    private static readonly string[] LocalQuestions =
    [
        "degree(G)",
        "edge_count(G)",
        "jumps(G)",
        "neighbours(G, 5)",
        "adjacent(G, 0, 2)",
        "same_graph(G, H)",
        "same_graph(H, G)",
    ];

    private static readonly string[] SearchingQuestions =
    [
        "diameter(G)",
        "wiener(G)",
        "mean_distance(G)",
        "distance(G, 1, 3)",
        "sphere(G, 1)",
        "spheres(G)",
        "vertices_at(G, 1)",
        "shortest_paths(G, 0, 3)",
        "is_isomorphism(G, H, v -> v)",
        "is_cover(H, G, v -> v)",
        "isomorphic(G, H)",
        "covers(H, G)",
        "arc_transitive(G)",
    ];

    public static Test Tests =>
        Group(
            "Language/CrossCheck",
            Case("names the graph, the measure and both answers", () =>
                Assert.Equal(
                    "sphere(Circulant(13, [1, 2]), 1): the fast path gives 2, but the oracle gives 4",
                    Caught("sphere(Faulty(13, [1, 2], [1]), 1)")
                )
            ),
            Case("catches every measure on a small graph, even after the right answer was remembered", () =>
                Assert.All([.. LocalQuestions, .. SearchingQuestions], question =>
                {
                    Run(Asked(question, Limits.AlwaysCheckedOrder, "[1, 2]"), vocabulary: WithFaults);
                    Caught(Asked(question, Limits.AlwaysCheckedOrder));
                })
            ),
            Case("catches an answer where the oracle has none", () =>
            {
                Caught("connected(Faulty(12, [2], [1]))");
                Assert.Contains(
                    "no answer (Circulant(12, [2]) is disconnected",
                    Caught("diameter(Faulty(12, [2], [1]))")
                );
            }),
            Case("catches every measure on a large graph while confirming", () =>
                Assert.All([.. LocalQuestions, .. SearchingQuestions], question =>
                    Caught(Asked(question, 1201), confirming: true)
                )
            ),
            Case("confirms local words by the definition past the oracle's limit, and gives up on searches", () =>
            {
                Assert.All(LocalQuestions, question =>
                    Assert.Contains(
                        "the definition gives",
                        Caught(Asked(question, BigInteger.Pow(10, 30)), confirming: true)
                    )
                );
                Assert.Throws<BudgetExceededException>(() =>
                    Run("isomorphic(EJ(10^15, 1), EJ(1, 10^15))", confirming: true)
                );
                Assert.Throws<BudgetExceededException>(() =>
                    Run($"diameter(TL({Limits.StoredOrder + 1}, 1, 99, 9999))", confirming: true)
                );
            }),
            Case("catches a wrong numbering of a lattice", () =>
            {
                Caught("vertex(Mirrored(3, 1), rho)");
                Caught("neighbours(Mirrored(4, 2), 0)");
                Caught("vertex(Mirrored(10^15, 1), rho)", confirming: true);
            }),
            Case("samples the same few large graphs every time", () =>
            {
                var sampled = Enumerable.Range(2, 80_000).Where(IsSampled).ToList();
                Assert.InRange(sampled.Count, 1, 15);
                Assert.All(sampled, k => Assert.True(IsSampled(k)));
            }),
            Case("costs the case the same, whatever it remembers", () =>
            {
                const string Question = "let G = EJ(5, 1): diameter(G) + distance(G, 1, 9) + automorphism_count(G)";
                var spent = Run(Question).Evaluation.Budget.Spent;
                Assert.Equal(spent, Run(Question).Evaluation.Budget.Spent);
                Assert.Equal(spent, Run(Question, confirming: true).Evaluation.Budget.Spent);
            }),
            Case("is safe on several threads", () =>
                Parallel.For(0, 4, _ =>
                    Assert.True(Run("all(n in 7..30, a in 2..n - 1: wiener(Circulant(n, [1, a])) >= n)").Value.IsTrue)
                )
            )
        );

    private static string Asked(string question, BigInteger n, string fastJumps = "[1]") =>
        $"let G = Faulty({n}, [1, 2], {fastJumps}), H = Circulant({n}, [1, 2]): {question}";

    private static string Caught(string text, bool confirming = false) =>
        Assert.Throws<InternalErrorException>(() => Run(text, confirming, vocabulary: WithFaults)).Message;

    private static Value Mirrored(Value c, Value d)
    {
        var wrong = LatticeNetwork.EisensteinJacobi(d.ToInteger(), c.ToInteger());
        return Value.Wrap(new CayleyGraph(wrong, new LatticeDefinition(LatticeFamily.EisensteinJacobi, c, d, wrong)));
    }

    private static bool IsSampled(int k)
    {
        var (n, jump) = (402 + k / 200, 2 + k % 200);
        var graph = new CayleyGraph(Circulant.Of(n, [1]), new CirculantDefinition(n, [1, jump]));
        var spheres = Vocabulary.Standard.Named("spheres").Single();
        return Xunit.Record.Exception(() => spheres.Body(new(0, WorkBudget.Unlimited), [Value.Wrap(graph)]))
            is InternalErrorException;
    }
}
