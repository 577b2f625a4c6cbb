using Referee.Foundation;
using Referee.Networks;

namespace Referee.Checks.Networks;

public static class CirculantSearchTests
{
    public static Test Tests =>
        Group(
            "Networks/CirculantSearch",
            Case("agrees with a queue on every circulant to order 22", () =>
                AssertAgreement(
                    from n in Enumerable.Range(1, 22)
                    from graph in Samples.Circulants(n)
                    select (n, graph.Jumps.Select(jump => (int)jump).ToArray())
                )
            ),
            Case("agrees with a queue at every order across the widths of the registers", () =>
                AssertAgreement(Seeded(Enumerable.Range(2, 1_100).SelectMany(n => Enumerable.Repeat(n, 4))))
            ),
            Case("agrees with a queue on large circulants, on both sides of the choice by size", () =>
                AssertAgreement(
                    Seeded(
                        Enumerable
                            .Range(8_185, 16)
                            .Concat(Enumerable.Range(32_761, 16))
                            .Concat(Enumerable.Range(1, 40).Select(i => 2_531 * i))
                    )
                )
            ),
            Case("agrees with a queue where the ball gives way to a frontier", () =>
                AssertAgreement(
                    from n in Enumerable.Range(250, 14).Concat([839, 840, 841, 1_024, 1_025, 1_026, 20_000])
                    from jumps in new int[][]
                    {
                        [1],
                        [2],
                        [1, n / 2],
                        [4, 3, 2, 1],
                        [6, 6, 4, 2],
                        [.. Enumerable.Range(1, 17)],
                    }
                    select (n, jumps)
                )
            ),
            Case("agrees with a queue on lattices, cyclic or not", () =>
            {
                foreach (var graph in Samples.Lattices(12))
                {
                    var group = graph.Arithmetic;
                    var distances = QueueDistances(group.Order, group.Steps.ToArray(), group.Add);
                    Assert.Equal(distances, Search.Distances(graph));
                    Assert.Equal(SpheresOf(distances), Search.Distribution(graph).Spheres);
                }
            }),
            Case("allocates nothing once warm", () =>
            {
                var search = new CirculantSearch();
                long Allocated()
                {
                    var before = GC.GetAllocatedBytesForCurrentThread();
                    foreach (var order in (ReadOnlySpan<int>)[600, 5_000, 50_000])
                        search.Run(order, [1, 30, 31], null);
                    return GC.GetAllocatedBytesForCurrentThread() - before;
                }
                Assert.True(Allocated() > 0);
                // The two frontiers swap, so each may have to grow.
                Allocated();
                Assert.Equal(0, Allocated());
            }),
            Case("can be used again after its budget ran out", () =>
            {
                var search = new CirculantSearch();
                foreach (var order in new[] { 600, 5_000, 50_000 })
                {
                    var budget = WorkBudget.Unlimited;
                    search.Run(order, [1, 30, 31], budget);
                    var spheres = search.Spheres.ToArray();
                    Assert.Throws<BudgetExceededException>(() => search.Run(order, [1, 30, 31], new(budget.Spent - 1)));
                    search.Run(order, [1, 30, 31], new(budget.Spent));
                    Assert.Equal(spheres, search.Spheres.ToArray());
                }
            }),
            Case("refuses an order or a jump out of range", () =>
            {
                foreach (var (order, jump) in new[] { (0, 1), (Limits.SearchOrder + 1, 1), (9, 0), (9, 5), (9, -1) })
                    Assert.Throws<ArgumentOutOfRangeException>(() => new CirculantSearch().Run(order, [jump], null));
            })
        );

    private static IEnumerable<(int Order, int[] Jumps)> Seeded(IEnumerable<int> orders)
    {
        var random = new Random(1);
        return orders.Select(n =>
            (n, Enumerable.Range(0, random.Next(1, 7)).Select(_ => random.Next(1, n / 2 + 1)).ToArray())
        );
    }

    /// <summary>Every width, and the frontier at any size, finds what a queue finds; every width charges the same.</summary>
    private static void AssertAgreement(IEnumerable<(int Order, int[] Jumps)> graphs)
    {
        var searches = Enum.GetValues<SearchWidth>()
            .Where(width => width != SearchWidth.Registers || RegisterBall.IsSupported)
            .Select(width => (Width: width, Search: new CirculantSearch(width)))
            .ToArray();
        var frontier = new Frontier<CyclicWalk, int>();
        foreach (var (order, jumps) in graphs)
        {
            var name = $"order {order}, jumps {string.Join(' ', jumps)}";
            var distances = QueueDistances(order, [.. jumps, .. jumps.Select(jump => order - jump)], (u, v) =>
                (u + v) % order
            );
            var spheres = SpheresOf(distances);
            var totals = (spheres.Length - 1, spheres.Sum(), distances.Sum(distance => Math.Max(distance, 0L)));
            Assert.True(frontier.Distances(new(order), jumps, null).AsSpan().SequenceEqual(distances), name);
            var charges = new HashSet<long>();
            foreach (var (width, search) in searches)
            {
                var budget = WorkBudget.Unlimited;
                search.Run(order, jumps, budget);
                Assert.True(search.Spheres.SequenceEqual(spheres), $"{name}, {width}");
                Assert.Equal(totals, (search.Eccentricity, search.Reached, search.DistanceSum));
                charges.Add(budget.Spent);
            }
            Assert.True(charges.Count == 1, name);
        }
    }

    private static int[] QueueDistances(int order, int[] steps, Func<int, int, int> add)
    {
        var distances = Enumerable.Repeat(-1, order).ToArray();
        distances[0] = 0;
        for (var queue = new Queue<int>([0]); queue.TryDequeue(out var vertex); )
            foreach (var step in steps)
                if (add(vertex, step) is var neighbour && distances[neighbour] < 0)
                {
                    distances[neighbour] = distances[vertex] + 1;
                    queue.Enqueue(neighbour);
                }
        return distances;
    }

    private static long[] SpheresOf(int[] distances)
    {
        var spheres = new long[distances.Max() + 1];
        foreach (var distance in distances)
            if (distance >= 0)
                spheres[distance]++;
        return spheres;
    }
}
