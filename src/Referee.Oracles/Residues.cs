namespace Referee.Oracles;

/// <summary>The little arithmetic that the oracles need, written here so that they share none with the fast path.</summary>
internal static class Residues
{
    public static int Reduce(long value, int modulus) => (int)((value % modulus + modulus) % modulus);

    public static int Gcd(long a, long b) => (int)BigInteger.GreatestCommonDivisor(a, b);

    /// <summary>The jumps and their negatives modulo n, ascending and without repeats.</summary>
    public static int[] ConnectionSet(int n, IEnumerable<long> jumps) =>
        [.. Jumps(n, jumps).SelectMany(jump => new[] { jump, n - jump }).Distinct().Order()];

    /// <summary>The jumps modulo n, ascending and without repeats.</summary>
    public static int[] Jumps(int n, IEnumerable<long> jumps)
    {
        var members = new SortedSet<int>();
        foreach (var jump in jumps)
        {
            var residue = Reduce(jump, n);
            if (residue == 0)
                throw new UndefinedException($"the jump {jump} is 0 modulo {n}, which would make a loop");
            members.Add(residue);
        }
        return [.. members];
    }
}
