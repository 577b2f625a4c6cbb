using Referee.Foundation;
using Referee.Networks;

namespace Referee.Checks.Networks;

public static class DistanceDiagramTests
{
    public static Test Tests => Group("Networks/DistanceDiagram", Case("gives the sector of Figure 1", () =>
            {
                var circulant = FrobeniusCirculant.Of(49, 31);
                var diagram = DistanceDiagram.Build(circulant);
                Assert.Equal(
                    Samples.Big(1, 2, 32, 3, 33, 14, 4, 34),
                    diagram.Cells.Select(cell => circulant.Label(new(cell.I, cell.J)))
                );
                Assert.Equal([4, 3, 1, 0, 0], diagram.Rows);
            }), Case("keeps the first cell of each nonzero orbit, and the last of each row", () =>
            {
                foreach (var circulant in Samples.Frobenius(600))
                {
                    var (n, a) = ((int)circulant.Order, (int)circulant.Root);
                    var scan =
                        from ring in Enumerable.Range(1, 30)
                        from j in Enumerable.Range(0, ring)
                        let label = (ring - j + j * a) % n
                        where label != 0
                        group (I: ring - j, J: j) by Enumerable
                            .Range(0, 6)
                            .Min(k => label * BigInteger.Pow(a, k) % n) into orbit
                        select orbit.First();
                    var diagram = DistanceDiagram.Build(circulant);
                    Assert.Equal(scan, diagram.Cells);
                    Assert.Equal(
                        Enumerable
                            .Range(0, diagram.Rows[0] + 1)
                            .Select(j => diagram.Cells.LastOrDefault(cell => cell.J == j).I),
                        diagram.Rows
                    );
                }
            }), Case("refuses work past the budget or the limit", () =>
            {
                Assert.Throws<BudgetExceededException>(() =>
                    DistanceDiagram.Build(FrobeniusCirculant.Of(49, 31), new WorkBudget(10))
                );
                Assert.Throws<BudgetExceededException>(() =>
                    DistanceDiagram.Build(FrobeniusCirculant.FromGenerator(new(10_001, 10_000)))
                );
            }));
}
