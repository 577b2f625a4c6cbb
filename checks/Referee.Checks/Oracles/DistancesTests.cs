using Referee.Foundation;
using Referee.Oracles;
using static Referee.Checks.Oracles.Specimens;

namespace Referee.Checks.Oracles;

public static class DistancesTests
{
    public static Test Tests =>
        Group(
            "Oracles/Distances",
            Case("other components are unreachable", () =>
                Assert.Equal([-1, 1, -1, 0, -1, 1, -1, 2], Distances.From(Circulant(8, 2), 3))
            ),
            Case("path counts pass 64 bits", () =>
                Assert.Equal(
                    2 * BigInteger.Pow(3, 49),
                    Distances.CountShortestPaths(Lexicographic(Circulant(100, 1), Circulant(3)), 0, 50)
                )
            ),
            Case("refuses a source out of range", () =>
                Assert.Throws<UndefinedException>(() => Distances.From(Petersen, 10))
            ),
            Property("agrees with the first walks to arrive", Seeds, random =>
            {
                var graph = random.Graph(1 + random.Below(9));
                var vertices = Enumerable.Range(0, graph.Order).ToList();
                List<long[]> walks =
                [
                    [.. vertices.Select(v => v == 0 ? 1L : 0)],
                ];
                while (walks.Count < graph.Order)
                    walks.Add([.. vertices.Select(v => graph.Neighbours(v).Sum(w => walks[^1][w]))]);
                Assert.Equal(vertices.Select(v => walks.FindIndex(counts => counts[v] > 0)), Distances.From(graph, 0));
                Assert.All(vertices, v =>
                    Assert.Equal(
                        walks.Select(counts => counts[v]).FirstOrDefault(count => count > 0),
                        Distances.CountShortestPaths(graph, 0, v)
                    )
                );
            })
        );
}
