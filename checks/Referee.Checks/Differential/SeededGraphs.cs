using Referee.Checks.Oracles;
using Referee.Foundation;
using Referee.Oracles;

namespace Referee.Checks.Differential;

/// <summary>A graph as its family and arguments: the order and the jumps, or the two coordinates.</summary>
internal sealed record GraphName(string Family, params long[] Arguments)
{
    public OracleGraph Oracle() =>
        Family switch
        {
            "EJ" => OracleGraph.EisensteinJacobi(Arguments[0], Arguments[1]),
            "Gaussian" => OracleGraph.Gaussian(Arguments[0], Arguments[1]),
            _ => OracleGraph.Circulant((int)Arguments[0], Arguments[1..]),
        };

    public override string ToString() =>
        Family == "Circulant"
            ? $"Circulant({Arguments[0]}, [{string.Join(", ", Arguments[1..])}])"
            : $"{Family}({Arguments[0]}, {Arguments[1]})";
}

/// <summary>The graphs on which the searches are compared. They lean toward the borders between the search's methods.</summary>
internal static class SeededGraphs
{
    // Where a set fills a word, a vector or the registers, and where the choice of method changes.
    private static readonly int[] Borders = [56, 64, 128, 256, 448, 512, 840, 896, 1_024, 1_536, 8_192];

    public static IReadOnlyList<GraphName> All { get; } = [.. Draw(new(1))];

    private static IEnumerable<GraphName> Draw(SeededRandom random)
    {
        for (var n = 1; n <= Scale.Of(brief: 10, full: 24); n++)
            foreach (var jumps in Specimens.JumpSets(n))
                yield return new("Circulant", [n, .. jumps]);
        for (var i = 0; i < Scale.Of(brief: 120, full: 10_000); i++)
            yield return Circulant(
                random,
                i % 3 == 0 ? Near(random, Borders) : OfBits(random, Scale.Of(brief: 12, full: 14))
            );
        for (var i = 0; i < Scale.Of(brief: 1, full: 100); i++)
            yield return Circulant(random, Near(random, [32_768]), 1 + random.Below(5));
        for (var i = 0; i < Scale.Of(brief: 0, full: 8); i++)
            yield return Circulant(random, 500_000 + random.Below(600_000), 1 + i % 4);
        for (var i = 0; i < Scale.Of(brief: 20, full: 1_000); i++)
            yield return Lattice(random);
    }

    private static int Near(SeededRandom random, int[] borders) =>
        borders[random.Below(borders.Length)] + random.Below(7) - 3;

    private static int OfBits(SeededRandom random, int most) => (int)random.OfBits(2 + random.Below(most - 1));

    private static GraphName Circulant(SeededRandom random, int n) =>
        Circulant(random, n, 1 + random.Below(random.Below(10) == 0 ? 24 : 5));

    // Short jumps make many levels, a common factor disconnects, and n/2 is its own inverse.
    private static GraphName Circulant(SeededRandom random, int n, int count)
    {
        var longest = random.Below(4) == 0 ? Math.Min(n - 1, 20) : n - 1;
        var factor = random.Below(6) == 0 ? 2 + random.Below(3) : 1;
        var jumps = Enumerable
            .Range(0, count)
            .Select(_ => random.Below(20) == 0 ? n / 2 : factor * (1L + random.Below(longest)));
        return new("Circulant", [n, .. jumps.Where(jump => jump % n != 0)]);
    }

    // A common factor of the coordinates makes the group non-cyclic.
    private static GraphName Lattice(SeededRandom random)
    {
        var factor = 1 + random.Below(4);
        var reach = Scale.Of(brief: 24, full: 60) / factor;
        var (x, y) = (random.Below(2 * reach) - reach, random.Below(2 * reach) - reach);
        return new(random.Below(2) == 0 ? "EJ" : "Gaussian", factor * (x == 0 && y == 0 ? 1 : x), factor * y);
    }
}
