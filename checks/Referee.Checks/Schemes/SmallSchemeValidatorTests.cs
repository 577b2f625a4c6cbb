using Referee.Foundation;
using Referee.Oracles;

namespace Referee.Checks.Schemes;

/// <summary>One tiny scheme for each way to be wrong, with the row and the words that its author is given.</summary>
public static class SmallSchemeValidatorTests
{
    private static readonly OracleGraph Edge = OracleGraph.Circulant(2, [1]);
    private static readonly OracleGraph Square = OracleGraph.Circulant(4, [1]);

    public static Test Tests =>
        Group(
            "Schemes/Small",
            Broadcast("row 1: there is no time 0", (0, 0, 1)),
            Broadcast("row 1: 4 is not a vertex: they run from 0 to 3", (1, 0, 4)),
            Broadcast("row 1: 0 and 2 are not adjacent", (1, 0, 2)),
            Broadcast("row 2: 0 makes a second call at time 1", (1, 0, 1), (1, 0, 3)),
            Broadcast("row 1: 1 sends the message of 0 at time 1, but has not received it", (1, 1, 2)),
            Broadcast(
                "row 2: 1 sends the message of 0 at time 1, but receives it only at time 1",
                (1, 0, 1),
                (1, 1, 2)
            ),
            Broadcast(
                "row 2: 1 sends the message of 0 at time 1, but receives it only at time 2",
                (3, 1, 2),
                (1, 1, 0),
                (2, 0, 1)
            ),
            Broadcast(
                "row 1: 1 sends the message of 0 at time 2, but receives it only at time 2",
                (2, 1, 0),
                (3, 1, 2),
                (2, 0, 1)
            ),
            Broadcast("row 2: 1 and 3 are not adjacent", (2, 0, 2), (1, 1, 3), (1, 2, 0)),
            Broadcast("2 never receives the message of 0", (1, 0, 1), (2, 0, 3)),
            Gossip(
                "row 1: a message is named by its source, and 4 is not a vertex: they run from 0 to 3",
                (1, 0, 1, 4)
            ),
            Gossip("row 2: the arc from 0 to 1 carries a second message at time 1", (1, 0, 1, 0), (1, 0, 1, 3)),
            Gossip("row 1: 0 sends the message of 3 at time 1, but has not received it", (1, 0, 1, 3), (1, 0, 3, 3)),
            Refuses("0 never receives the message of 1", () => GossipValidator.Check(Edge, [(1, 0, 1, 0)]).Violation),
            Refuses("row 2: the arcs parallel to that from 1 to 2 carry a second message at time 1", () =>
                TranslatedGossipValidator.Check(Shifts(Square), [(1, 0, 1), (1, 1, 2)]).Violation
            ),
            Routing("row 1: the path for the pair (0, 1) is empty", (0, 1, [])),
            Routing("row 1: the path for the pair (0, 2) runs from 0 to 1", (0, 2, [0, 1])),
            Routing("row 1: 2 and 0 are not adjacent", (2, 3, [2, 0, 3])),
            Routing("row 1: the path from 0 to 3 visits 0 twice", (0, 3, [0, 1, 0, 3])),
            Routing("row 1: the path from 0 to 2 visits 1 twice", (0, 2, [0, 1, 2, 1, 2])),
            Routing("row 2: this is a second path from 0 to 1", (0, 1, [0, 1]), (0, 1, [0, 1])),
            Refuses("row 2: 2 is its own ancestor, so no path leads to it from 0", () =>
                TranslatedRoutingValidator.Check(Shifts(Square), [0, 0, 3, 2]).Violation
            ),
            Throws<UndefinedException>("a tree needs a parent for each of 4 vertices, not 3", () =>
                TranslatedRoutingValidator.Check(Shifts(Square), [0, 0, 1])
            ),
            Throws<UndefinedException>("the neighbours of 2 are not a translate of those of 0", () =>
                Shifts(OracleGraph.FromNeighbours(4, v => v switch
                        {
                            0 => [1, 3],
                            1 => [0, 2],
                            2 => [1],
                            _ => [0],
                        }))
            ),
            Throws<BudgetExceededException>("a scheme may take at most 2,147,483,646 steps", () =>
                BroadcastValidator.Check(Edge, [(int.MaxValue, 0, 1)])
            ),
            Case("rows are checked on graphs up to a limit", () =>
            {
                Assert.False(GossipValidator.Check(OracleGraph.Circulant(Limits.AllPairsOrder, []), []).IsValid);
                var larger = OracleGraph.Circulant(Limits.AllPairsOrder + 1, []);
                Assert.Contains(
                    "row by row",
                    Assert.Throws<BudgetExceededException>(() => new GossipValidator(larger)).Message
                );
            }),
            Case("the last of many senders is as busy as the first", () =>
            {
                var calls = Enumerable
                    .Range(0, 69)
                    .Select(v => (v + 1, v, v + 1))
                    .Concat([(70, 5, 4), (70, 69, 0)])
                    .ToList();
                var cycle = OracleGraph.Circulant(70, [1]);
                Assert.True(BroadcastValidator.Check(cycle, calls).IsValid);
                Assert.Equal(72, BroadcastValidator.Check(cycle, [.. calls, (70, 69, 68)]).Violation.Row);
            }),
            Case("a report says whether it is valid and its loads uniform", () =>
            {
                var report = TranslatedRoutingValidator.Check(Shifts(Square), [0, 0, 1, 0]);
                Assert.Equal(
                    (true, true, false),
                    (report.IsValid, report.EdgeLoad.IsUniform, report.ArcLoad.IsUniform)
                );
                Assert.False(RoutingValidator.Check(Square, []).IsValid);
                Assert.Equal(new(null, IsShortest: true), RoutingValidator.Check(OracleGraph.Circulant(1, []), []));
            }),
            Case("redundant moves count once for each message", () =>
                Assert.Equal(
                    new(null, 3, 6, 4),
                    TranslatedGossipValidator.Check(Shifts(Edge), [(1, 0, 1), (2, 0, 1), (3, 1, 0)])
                )
            ),
            Case("each validator charges its budget", () =>
            {
                Action<WorkBudget>[] checks =
                [
                    budget => BroadcastValidator.Check(Square, [(1, 0, 1)], budget: budget),
                    budget => RoutingValidator.Check(OracleGraph.Circulant(16, [1]), [(0, 1, [0, 1])], budget),
                    budget => TranslatedRoutingValidator.Check(Shifts(Square), [0, 0, 3, 2], budget),
                    budget => Shifts(Square, budget),
                ];
                Assert.Equal([9, 59, 32, 24], checks.Select(Spent));
            })
        );

    private static long Spent(Action<WorkBudget> check)
    {
        var budget = WorkBudget.Unlimited;
        check(budget);
        return budget.Spent;
    }

    private static Translations Shifts(OracleGraph graph, WorkBudget budget = null) =>
        new(graph, (u, v) => (u - v + graph.Order) % graph.Order, budget);

    private static Test Broadcast(string fault, params (int, int, int)[] calls) =>
        Refuses(fault, () => BroadcastValidator.Check(Square, calls).Violation);

    private static Test Gossip(string fault, params (int, int, int, int)[] rows) =>
        Refuses(fault, () => GossipValidator.Check(Square, rows).Violation);

    private static Test Routing(string fault, params (int, int, IReadOnlyList<int>)[] routes) =>
        Refuses(fault, () => RoutingValidator.Check(Square, routes).Violation);

    private static Test Refuses(string fault, Func<Violation> check) => Case(fault, () =>
        {
            var (_, row, reason) = check();
            Assert.Equal(fault, row is null ? reason : $"row {row}: {reason}");
        });

    private static Test Throws<T>(string message, Func<object> check)
        where T : Exception => Case(message, () => Assert.Equal(message, Assert.Throws<T>(check).Message));
}
