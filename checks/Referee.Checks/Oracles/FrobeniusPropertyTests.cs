using Referee.Foundation;
using Referee.Oracles;
using static Referee.Checks.Oracles.Specimens;

namespace Referee.Checks.Oracles;

public static class FrobeniusPropertyTests
{
    public static Test Tests => Group("Oracles/FrobeniusProperty", Case("agrees with a search of all complements", () =>
            {
                for (var n = 1; n <= 21; n++)
                    Assert.Equal(
                        FirstKindSets(n).Distinct().Order(),
                        JumpSets(n)
                            .Where(jumps => FrobeniusProperty.IsFirstKindCirculant(n, jumps))
                            .Select(jumps => string.Join(' ', jumps))
                            .Order()
                    );
            }), Case("the connection set need not contain 1", () => Assert.True(FrobeniusProperty.IsFirstKindCirculant(49, [2, -62, 60]))), Case("an orbit is not enough", () =>
            {
                Assert.True(FrobeniusProperty.IsFirstKindCirculant(91, [1, 9, 10]));
                Assert.False(FrobeniusProperty.IsFirstKindCirculant(91, [1, 12, 53]));
                Assert.False(FrobeniusProperty.IsFirstKindCirculant(49, [7, 14, 21]));
            }), Case("refuses a jump of 0", () => Assert.Throws<UndefinedException>(() => FrobeniusProperty.IsFirstKindCirculant(7, [0]))));

    // Below 24, two units generate any group of units. An orbit generates Z_n when it consists of units.
    private static IEnumerable<string> FirstKindSets(int n)
    {
        var units = Enumerable.Range(1, n - 1).Where(unit => BigInteger.GreatestCommonDivisor(unit, n) == 1).ToList();
        return from first in units
            from second in units
            let whole = PermutationGroupTests.Affine(n, first, second)
            where whole.IsFrobenius
            let complement = whole.Stabiliser(0)
            from start in units
            where complement.Order.IsEven || 2 * start == n
            select string.Join(' ', complement.Orbit(start).Where(jump => 2 * jump <= n));
    }
}
