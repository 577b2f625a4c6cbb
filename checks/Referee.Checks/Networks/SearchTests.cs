using Referee.Foundation;
using Referee.Networks;

namespace Referee.Checks.Networks;

public static class SearchTests
{
    public static Test Tests =>
        Group("Networks/Search", Case("gives OEIS A322041, the spheres of the graph of an integer", () =>
            {
                var terms = Oeis.Terms("A322041");
                var rows =
                    from n in Enumerable.Range(1, terms.Length)
                    let spheres = Search.Distribution(LatticeNetwork.EisensteinJacobi(n, 0)).Spheres
                    from t in Enumerable.Range(0, Math.Max(n, spheres.Count))
                    select (BigInteger)spheres.ElementAtOrDefault(t);
                Assert.Equal(terms, rows.Take(terms.Length));
            }), Case("gives OEIS A322042, its diameter", () =>
            {
                var terms = Oeis.Terms("A322042");
                Assert.Equal(
                    terms,
                    terms.Select(
                        (_, i) =>
                            (BigInteger)Search.Distribution(LatticeNetwork.EisensteinJacobi(i + 1, 0)).Eccentricity
                    )
                );
            }), Case("gives OEIS A003215, the balls of a hexagonal mesh", () =>
            {
                var terms = Oeis.Terms("A003215");
                var spheres = Search.Distribution(FrobeniusCirculant.Of(terms[^1], 3 * terms.Length - 1).Graph).Spheres;
                Assert.Equal(terms, spheres.Select((_, t) => (BigInteger)spheres.Take(t + 1).Sum()));
            }), Case("stays inside the component of 0", () =>
            {
                var graph = Circulant.Of(8, [2]);
                Assert.Equal([0, -1, 1, -1, 2, -1, 1, -1], Search.Distances(graph));
                var found = Search.Distribution(graph);
                Assert.Equal((false, 4, 2), (found.IsConnected, found.Reached, found.Eccentricity));
            }), Case("sums distances past 2^32", () => Assert.Equal(250_000_000_000, Search.Distribution(Circulant.Of(1_000_000, [1])).DistanceSum)), Case("charges before it works, and stops when cancelled", () =>
            {
                var graph = Circulant.Of(Limits.SearchOrder, [1, 30_000]);
                Assert.Throws<BudgetExceededException>(() => Search.Distribution(graph, new WorkBudget(1000)));
                var cancelled = new WorkBudget(1000, new CancellationToken(canceled: true));
                Assert.Throws<OperationCanceledException>(() => Search.Distances(Circulant.Of(7, [1]), cancelled));
            }), Case("refuses one past each limit", () =>
            {
                Assert.Throws<BudgetExceededException>(() =>
                    Search.Distribution(Circulant.Of(Limits.SearchOrder + 1, [1]))
                );
                Assert.Throws<BudgetExceededException>(() =>
                    Search.Distances(Circulant.Of(Limits.DistanceTableOrder + 1, [1]))
                );
                Assert.Throws<BudgetExceededException>(() =>
                    Search.Distribution(Circulant.Of(2 * Limits.ListLength, [1]))
                );
            }));
}
