using System.Text.Json;
using Referee.Checks.Solving;
using Referee.Kernel;
using Referee.Solving;

namespace Referee.Checks.Kernel;

public static class BroadcastOpeningsTests
{
    public static Test Tests =>
        Group(
            "Kernel/BroadcastOpenings",
            Case("states one step more than it rules out", () =>
                Assert.StartsWith("broadcast_time(EJ(6, 1)) >= 6: every opening", Check(Ej(6, 1), 5).Sentence)
            ),
            Case("rules out nothing that a played broadcast achieves", () =>
            {
                var sharp = 0;
                foreach (var network in BroadcastTimeTests.SmallNetworks(11))
                {
                    var (graph, time) = (network.InKernel(), ExhaustiveBroadcast.Time(network));
                    Assert.All([time, time + 1, int.MaxValue], steps =>
                        Assert.False(BroadcastOpenings.RuleOut(graph, steps))
                    );
                    sharp += BroadcastOpenings.RuleOut(graph, time - 1) ? 1 : 0;
                }
                Assert.InRange(sharp, 20, int.MaxValue);
            }),
            Case("five vertices are too many for two steps", () =>
                Assert.Equal(3, Check(Circulant(5, "1, 2"), 2).Lower)
            ),
            Rejects("four vertices that are far", Circulant(4, "1, 2"), 2, "may be in time"),
            Rejects("four far vertices among more", Circulant(8, "1, 2, 3, 4"), 3, "may be in time"),
            Rejects("steps that only the best opening meets", Ej(6, 1), 6, "may be in time"),
            Rejects("a single vertex, which has no opening", Ej(1, 0), 0, "may be in time"),
            Rejects("a disconnected graph", Circulant(20, "2"), 2, "not connected"),
            Rejects("too many openings", Circulant(201, string.Join(',', Enumerable.Range(1, 100))), 2, "too many")
        );

    private static string Ej(int x, int y) => $$"""{"family": "ej", "x": {{x}}, "y": {{y}}}""";

    private static string Circulant(int order, string jumps) =>
        $$"""{"family": "circulant", "order": {{order}}, "jumps": [{{jumps}}]}""";

    private static Fact Check(string graph, int steps) =>
        Assert.Single(
            Fact.Check(
                JsonElement.Parse($$"""{"rule": "broadcast_openings", "graph": {{graph}}, "steps": {{steps}}}""")
            )
        );

    private static Test Rejects(string name, string graph, int steps, string reason) =>
        Case($"rejects {name}", () =>
            Assert.Contains(reason, Assert.Throws<RejectedException>(() => Check(graph, steps)).Message)
        );
}
