using Referee.Foundation;
using Referee.Oracles;
using Referee.Oracles.Hamilton;
using static Referee.Checks.Oracles.Specimens;

namespace Referee.Checks.Oracles;

public static class HamiltonCyclesTests
{
    public static Test Tests =>
        Group(
            "Oracles/HamiltonCycles",
            Property(
                "agrees with brute force, with or without rotations",
                Seeds,
                random =>
                {
                    var graph = random.Graph(3 + random.Below(7));
                    var expected = BruteForce.IsHamiltonian(graph);
                    Assert.Equal(expected, HamiltonCycles.Find(graph) is not null);
                    Assert.True(new Backtracking(graph, WorkBudget.Unlimited).TryFinish(long.MaxValue, out var cycle));
                    Assert.Equal(expected, cycle is not null);
                },
                count: 1000
            ),
            Case("GP(n, 2) has none exactly when n is 5 modulo 6", () =>
                Assert.Equal(
                    [5, 11, 17],
                    Enumerable.Range(5, 15).Where(n => HamiltonCycles.Find(GeneralisedPetersen(n, 2)) is null)
                )
            ),
            Case("plain obstacles need no search", () =>
                Assert.All([Complete(1), Complete(2), Bipartite(20, 21), Circulant(500, 2, 4)], graph =>
                    Assert.Null(HamiltonCycles.Find(graph, new(20_000)))
                )
            ),
            Property(
                "a large circulant has one exactly when it is connected",
                Seeds,
                random =>
                {
                    var n = 400 + random.Below(100);
                    var graph = Circulant(n, 1 + random.Below(n / 2), 1 + random.Below(n / 2), 1 + random.Below(n / 2));
                    var cycle = HamiltonCycles.Find(graph, new(2_000_000));
                    Assert.Equal(
                        !Distances.From(graph, 0).Contains(-1),
                        cycle is not null && HamiltonCycles.IsHamiltonCycle(graph, cycle)
                    );
                },
                count: 50
            ),
            Case("rejects an open, short, repeating or stray walk", () =>
            {
                var graph = Circulant(6, 1, 2);
                Assert.True(HamiltonCycles.IsHamiltonCycle(graph, [0, 2, 1, 3, 5, 4]));
                Assert.All<int[]>(
                    [
                        [0, 1, 2, 4, 5, 3],
                        [0, 3, 1, 2, 4, 5],
                        [0, 1, 2],
                        [0, 1, 2, 0, 1, 2],
                        [0, 1, 2, 3, 4, 6],
                    ],
                    walk => Assert.False(HamiltonCycles.IsHamiltonCycle(graph, walk))
                );
                Assert.False(HamiltonCycles.IsHamiltonCycle(Complete(2), [0, 1]));
            })
        );
}
