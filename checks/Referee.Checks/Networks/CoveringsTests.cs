using Referee.Algebra;
using Referee.Foundation;
using Referee.Networks;
using static Referee.Checks.Networks.Samples;

namespace Referee.Checks.Networks;

public static class CoveringsTests
{
    public static Test Tests =>
        Group("Networks/Coverings", Case("the lift is the graph of the product, and projects onto its base", () =>
            {
                foreach (var alpha in Generators(3).Where(z => z.Norm >= 7))
                foreach (var beta in new Eisenstein[] { new(0, -1), new(1, 1), new(-2, 0), new(1, -3) })
                {
                    var projection = Coverings.Projection(alpha, beta);
                    Assert.True(projection.IsCover());
                    Assert.Equal(beta.Norm, projection.Fold);
                    Assert.Equal(
                        projection.Source.Vertices().SelectMany(projection.Source.Neighbours),
                        Coverings.Lift(alpha, beta).SelectMany(list => Big([.. list]))
                    );
                }
            }), Case("an Eisenstein-Jacobi graph covers the circulant of its primitive part", () =>
            {
                foreach (var z in Generators(10))
                {
                    var content = BigInteger.GreatestCommonDivisor(z.X, z.Y);
                    var norm = z.Norm / (content * content);
                    if (norm == 1 || norm % 3 == 0)
                    {
                        Assert.Throws<UndefinedException>(() => Coverings.OntoFrobenius(z));
                        continue;
                    }
                    var (quotient, map) = Coverings.OntoFrobenius(z);
                    Assert.Equal(norm, quotient.Order);
                    Assert.True(map.IsCover());
                }
            }), Case("a circulant covers each quotient, and is among the covers of it", () =>
            {
                foreach (var circulant in Frobenius(700))
                foreach (var m in Enumerable.Range(2, 350).Where(m => m < circulant.Order && circulant.Order % m == 0))
                {
                    var (quotient, map) = Coverings.Quotient(circulant, m);
                    Assert.Equal(m, quotient.Order);
                    Assert.True(map.IsCover());
                    var covers = Coverings.Above(quotient, map.Fold);
                    Assert.Contains(circulant.Root, covers.Select(cover => cover.Root));
                    Assert.All(covers, cover => Assert.Equal(quotient.Root, cover.Root % m));
                }
            }), Case("refuses what has no cover or is too large to store", () =>
            {
                Assert.Throws<UndefinedException>(() => Coverings.Lift(new(2, 0), new(2, 1)));
                Assert.Throws<UndefinedException>(() => Coverings.Lift(new(2, 1), new(0, 0)));
                Assert.Throws<BudgetExceededException>(() => Coverings.Lift(new(2, 1), new(1000, 0)));
                Assert.Throws<BudgetExceededException>(() =>
                    Coverings.Lift(new(2, 1), new(100, 0), new WorkBudget(1000))
                );
                foreach (var m in new[] { -7, 0, 1, 13 })
                    Assert.Throws<UndefinedException>(() => Coverings.Quotient(FrobeniusCirculant.Of(49, 31), m));
            }));
}
