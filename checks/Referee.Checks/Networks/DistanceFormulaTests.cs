using Referee.Algebra;
using Referee.Foundation;
using Referee.Networks;

namespace Referee.Checks.Networks;

public static class DistanceFormulaTests
{
    public static Test Tests =>
        Group("Networks/DistanceFormula", Case("agrees with the search in all six sectors and on their borders", () =>
            {
                foreach (var z in Samples.Generators(25).Append(new(700, 420)).Append(new(-1001, 3)))
                {
                    var measured = Search.Distribution(LatticeNetwork.EisensteinJacobi(z));
                    Assert.Equal(measured.Spheres, DistanceFormula.Spheres(z));
                    Assert.Equal(measured.Spheres[^1], DistanceFormula.Sphere(z, DistanceFormula.Diameter(z)));
                    Assert.Equal(0, DistanceFormula.Sphere(z, measured.Eccentricity + 1));
                    Assert.Equal(0, DistanceFormula.Sphere(z, -1));
                }
            }), Case("answers at 31 digits, where the whole list is refused", () =>
            {
                var k = BigInteger.Pow(10, 15);
                var mesh = new Eisenstein(k, k + 1);
                Assert.Equal((k, 6 * k), (DistanceFormula.Diameter(mesh), DistanceFormula.Sphere(mesh, k)));
                Assert.Throws<BudgetExceededException>(() => DistanceFormula.Spheres(mesh));
            }), Case("a zero generator is undefined", () => Assert.Throws<UndefinedException>(() => DistanceFormula.Diameter(default))));
}
