using Referee.Foundation;
using Referee.Language.Evaluating;
using Referee.Networks;
using Referee.Oracles;

namespace Referee.Checks.Schemes;

/// <summary>The schemes of the tree T_0, in the library and in the claim language.</summary>
public static class FrobeniusTreeTests
{
    private const string Cycle = "Circulant(5, [1])";

    public static Test Tests =>
        Group(
            "Schemes/Tree",
            Case("any seed gives an optimal gossip and routing, checked in full", () =>
                Assert.All(Enumerable.Range(7, 90).SelectMany(n => FrobeniusCirculant.AllOfOrder(n)), circulant =>
                {
                    var (tree, graph) = (FrobeniusTree.Build(circulant, (ulong)circulant.Root), Oracle(circulant));
                    var (n, load) = (graph.Order, Distances.From(graph, 0).Sum() / 6);
                    Assert.Equal(
                        new(null, (n - 1) / 6, n * (n - 1), 0),
                        GossipValidator.Check(graph, tree.Gossip.Transmissions)
                    );
                    Assert.Equal(
                        new(null, new(2 * load, 2 * load), new(load, load), true),
                        RoutingValidator.Check(graph, tree.Routing.Paths)
                    );
                })
            ),
            Case("a mesh of 120,601 vertices is checked by symmetry", () =>
            {
                var circulant = FrobeniusCirculant.Of(120_601, 602);
                var (tree, translations) = (
                    FrobeniusTree.Build(circulant),
                    new Translations(Oracle(circulant), circulant.Graph.Arithmetic.Subtract)
                );
                Assert.Equal(
                    new(null, 20_100, 120_601L * 120_600, 0),
                    TranslatedGossipValidator.Check(translations, tree.Gossip.Moves)
                );
                Assert.Equal(
                    new(200 * 201 * 401 / 3, 200 * 201 * 401 / 3),
                    TranslatedRoutingValidator.Check(translations, tree.Routing.Parent).EdgeLoad
                );
            }),
            Case("a parent must be one of those offered", () =>
                Assert.Throws<UndefinedException>(() => FrobeniusTree.Build(FrobeniusCirculant.Of(13, 4), (_, _) => 3))
            ),
            Gives("arcs_by_time([(3, 0, 1), (1, 0, 2), (3, 2, 4)])", "[[(0, 2)], [], [(0, 1), (2, 4)]]"),
            Gives(
                $"let R = tree_routing({Cycle}, [0, 0, 1, 2, 3]): (is_shortest(R), edge_load_range(R), arc_load_range(R), route(R, 3, 1))",
                "(false, (10, 10), (0, 10), [3, 4, 0, 1])"
            ),
            Gives($"is_routing(tree_routing({Cycle}, [0, 2, 1, 4, 0]))", "false"),
            Gives(
                "let G = Circulant(2, [1]): (is_routing(routing(G, [[0, 1]])), route(routing(G, [[0, 1], [1, 0]]), 1, 0))",
                "(false, [1, 0])"
            ),
            Gives("list(t in 0..1: is_gossip(Circulant(2, [1]), [(t, 0, 1, 0), (1, 1, 0, 1)]))", "[false, true]"),
            Gives(
                $"list(t in 1..2: is_translated_gossip({Cycle}, [(1, 0, 1), (1, 0, 4), (t, 1, 2), (2, 4, 3)]))",
                "[false, true]"
            ),
            Case("what is no routing has no loads", () =>
                Assert.Contains(
                    "there is no path from 0 to 2",
                    Assert
                        .Throws<InputException>(() =>
                            Calculator.Evaluate($"arc_load_range(routing({Cycle}, [[0, 1]]))")
                        )
                        .Message
                )
            )
        );

    private static OracleGraph Oracle(FrobeniusCirculant circulant) =>
        OracleGraph.Circulant((int)circulant.Order, [1, (long)circulant.Root, (long)circulant.Root - 1]);

    private static Test Gives(string expression, string value) =>
        Case(expression, () => Assert.Equal(value, $"{Calculator.Evaluate(expression)}"));
}
