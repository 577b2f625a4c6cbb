using Hedgehog.Linq;
using Range = Hedgehog.Linq.Range;

namespace Referee.Audit.Sampling;

/// <summary>Everything that Hedgehog does for the engine. It is loaded only when this is first called.</summary>
internal static class HedgehogRuns
{
    private const int MostShrinks = 64;

    /// <summary>
    /// Tests draws, most of them near the largest affordable size, until one fails, and then smaller draws: Hedgehog
    /// shrinks through its generators, so these are fresh cases rather than neighbours of the first.
    /// </summary>
    public static void Sample(int binderCount, int count, ulong seed, Func<Draw, bool> passes)
    {
        var scale = Gen.Frequency(
            (1, Gen.Int32(Range.Constant(0, Draw.FullScale))),
            (3, Gen.Int32(Range.Constant(Draw.FullScale * 7 / 8, Draw.FullScale)))
        );
        var draws =
            from entropy in Gen.UInt64(Range.Constant(0UL, ulong.MaxValue)).NoShrink()
            from lead in Gen.Int32(Range.Constant(0, binderCount - 1))
            from scales in scale.Array(Range.Singleton(binderCount))
            select new Draw(lead, scales, entropy);
        var config = Hedgehog.PropertyConfig.withSeed(Hedgehog.SeedModule.from(seed), Hedgehog.PropertyConfig.Default);
        draws.ForAll().Select(passes).Report(config.WithTests(count).WithShrinks(MostShrinks));
    }
}
