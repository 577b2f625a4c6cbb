using Referee.Foundation;

namespace Referee.Algebra;

/// <summary>The multiplicative group of the residues coprime to a positive n. Modulo 1, its only member is 0.</summary>
public static class UnitGroup
{
    private static readonly Comparer<long[]> BySizeThenMembers = Comparer<long[]>.Create(
        (a, b) => a.Length != b.Length ? a.Length - b.Length : a.AsSpan().SequenceCompareTo(b)
    );

    /// <summary>Every unit, ascending.</summary>
    public static IReadOnlyList<BigInteger> Units(BigInteger n, WorkBudget? budget = null) =>
        Widen(SmallUnits(n, budget));

    /// <summary>The subgroup that these units generate, ascending. The work grows with its size, not with n.</summary>
    /// <exception cref="UndefinedException">A generator is not coprime to n.</exception>
    public static IReadOnlyList<BigInteger> Generated(
        BigInteger n,
        IEnumerable<BigInteger> generators,
        WorkBudget? budget = null
    )
    {
        HashSet<BigInteger> members = [1 % Congruences.Modulus(n)];
        foreach (var generator in generators.Select(value => Congruences.Unit(value, n)).ToList())
        {
            budget.SpendProducts(1, n);
            BigInteger[] earlier = members.Contains(generator) ? [] : [.. members];
            for (var power = generator; !members.Contains(power); power = power * generator % n)
            {
                Cost.RequireListFits(members.Count + earlier.Length, n);
                budget?.Spend(earlier.Length * (2 * Cost.OfProduct(n) + int.Log2(members.Count)));
                foreach (var member in earlier)
                    members.Add(member * power % n);
            }
        }
        return [.. members.Order()];
    }

    /// <summary>Every subgroup, cyclic or not. Each is ascending; they are ordered by size, then by their members.</summary>
    public static IReadOnlyList<IReadOnlyList<BigInteger>> Subgroups(BigInteger n, WorkBudget? budget = null)
    {
        var generators = PrimePowerGenerators(SmallUnits(n, budget), (long)n, budget);
        long[] trivial = [1 % (long)n];
        var found = new SortedSet<long[]>(BySizeThenMembers) { trivial };
        var pending = new Stack<long[]>([trivial]);
        var listed = 1L;
        // Every subgroup is reached from the trivial one by steps of prime index.
        while (pending.TryPop(out var subgroup))
            foreach (var larger in ExtensionsOfPrimeIndex(subgroup, generators, (long)n, budget))
                if (found.Add(larger))
                {
                    Cost.RequireListFits(listed += larger.Length, n);
                    pending.Push(larger);
                }
        return [.. found.Select(Widen)];
    }

    private static BigInteger[] Widen(long[] members) => Array.ConvertAll(members, member => (BigInteger)member);

    private static long[] SmallUnits(BigInteger n, WorkBudget? budget)
    {
        // The totient is at least sqrt(n/2), so a huge n is refused without factoring it.
        Cost.RequireListFits(Integers.SquareRoot(long.CreateSaturating(Congruences.Modulus(n)) / 2), 1);
        var factors = Factoring.Factor(n, budget);
        Cost.RequireListFits(Factoring.TotientOf(n, factors), n);
        budget?.Spend(2 * (long)n);
        var shares = new bool[(int)n];
        foreach (var (prime, _) in factors)
            for (int multiple = 0, step = (int)prime; multiple < shares.Length; multiple += step)
                shares[multiple] = true;
        return [.. Enumerable.Range(0, shares.Length).Where(x => !shares[x]).Select(x => (long)x)];
    }

    /// <summary>One generator of each cyclic subgroup whose order is a power of a prime.</summary>
    private static List<Generator> PrimePowerGenerators(long[] units, long n, WorkBudget? budget)
    {
        var generators = new List<Generator>();
        var seen = new bool[n];
        foreach (var unit in units.Where(unit => unit > 1 && !seen[unit]))
        {
            List<long> powers = [1];
            for (var power = unit; power != 1; power = power * unit % n)
                powers.Add(power);
            var primes = Factoring.Factor(powers.Count, budget).Select(factor => (int)factor.Prime).ToArray();
            budget?.Spend(4L * powers.Count);
            foreach (var exponent in SmallUnits(powers.Count, budget))
                seen[powers[(int)exponent]] = true;
            if (primes is [var prime])
                generators.Add(new(unit, prime, powers[prime % powers.Count]));
        }
        return generators;
    }

    private static IEnumerable<long[]> ExtensionsOfPrimeIndex(
        long[] subgroup,
        List<Generator> generators,
        long n,
        WorkBudget? budget
    )
    {
        budget?.Spend(2L * generators.Count + subgroup.Length);
        // Two such extensions meet only in the subgroup, so a generator inside one yields no other.
        var covered = subgroup.ToHashSet();
        foreach (var (unit, prime, toThePrime) in generators)
        {
            if (covered.Contains(unit) || Array.BinarySearch(subgroup, toThePrime) < 0)
                continue;
            budget.SpendOnList(subgroup.Length * prime, n);
            var larger = new long[subgroup.Length * prime];
            for (var i = 0; i < larger.Length; i++)
                larger[i] = i < subgroup.Length ? subgroup[i] : larger[i - subgroup.Length] * unit % n;
            Array.Sort(larger);
            covered.UnionWith(larger);
            yield return larger;
        }
    }

    private readonly record struct Generator(long Unit, int Prime, long ToThePrime);
}
