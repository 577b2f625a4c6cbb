namespace Referee.Algebra;

/// <summary>The least prime factor of every small number, tabulated on first use.</summary>
internal static class LeastFactors
{
    /// <summary>The table covers the numbers below this one.</summary>
    public const int Bound = RootOfBound * RootOfBound;

    private const int RootOfBound = 1 << 10;

    // Entry i is for 2i + 1, and is zero for a prime.
    private static readonly ushort[] OfOdd = Tabulate();

    /// <summary>The primes whose squares are below the bound, ascending.</summary>
    public static int[] TrialPrimes { get; } = [.. Enumerable.Range(2, RootOfBound - 2).Where(n => Of(n) == n)];

    /// <summary>The least prime factor of a number from 2 up to the bound.</summary>
    public static int Of(int n) =>
        n % 2 == 0 ? 2
        : OfOdd[n / 2] is var factor and not 0 ? factor
        : n;

    private static ushort[] Tabulate()
    {
        var table = new ushort[Bound / 2];
        for (ushort p = 3; p < RootOfBound; p += 2)
            if (table[p / 2] == 0)
                for (var i = p * p / 2; i < table.Length; i += p)
                    if (table[i] == 0)
                        table[i] = p;
        return table;
    }
}
