namespace Referee.Audit.Domains;

/// <summary>The pairs (n, a) with n at least 7 and 1 modulo 6, and a a root of x^2 - x + 1 between 0 and n.</summary>
internal sealed class FrobeniusDomain() : SievedDomain(Table)
{
    // All primes of a constructed order but the last are this small, so that a claim can factor it again.
    private const int SmallPrimeBits = 18;
    private const int FactorableBits = 48;
    private const int Neighbours = 200;

    private static readonly SizeTable Table = new(SixthRootSieve.InRange, (n, root) => Value.Tuple(n, root));

    public override int WorkPerSize => 50;

    public override Value SizeOf(Value member) => member.Items[0];

    public override bool Contains(Value value) =>
        value.Items is [{ IsInteger: true } order, { IsInteger: true } root]
        && (order.ToInteger(), root.ToInteger()) is var (n, a)
        && IsOrder(n)
        && a > 0
        && a < n
        && ((a * a - a + 1) % n).IsZero;

    public override Value? Construct(int bits, SeededRandom random, WorkBudget budget)
    {
        SortedDictionary<BigInteger, int> exponents = [];
        BigInteger n = 1;
        for (var factors = random.Below(4); factors > 0 && bits - n.GetBitLength() > 6; factors--)
        {
            var repeats =
                exponents.Count > 0 && random.Below(4) == 0 && (n * exponents.Keys.First()).GetBitLength() < bits - 3;
            var room = (int)Math.Min(SmallPrimeBits, bits - n.GetBitLength() - 3);
            Multiply(
                repeats ? exponents.Keys.First() : SplitPrimeAfter(random.OfBits(3 + random.Below(room - 2)), budget)
            );
        }
        Multiply(SplitPrimeAfter(random.OfBits(bits) / n, budget));
        var roots = EisensteinNorms.SixthRoots([.. exponents.Select(power => (power.Key, power.Value))], budget);
        return Value.Tuple(n, roots[random.Below(roots.Count)]);

        void Multiply(BigInteger prime) => (n, exponents[prime]) = (n * prime, exponents.GetValueOrDefault(prime) + 1);
    }

    public override IEnumerable<IEnumerable<Value>> Simpler(Value member, WorkBudget budget)
    {
        var (n, a) = (member.Items[0].ToInteger(), member.Items[1].ToInteger());
        // A root modulo n is a root modulo every divisor, which keeps whatever the failure owes to one prime.
        foreach (var prime in Factoring.Factor(n, budget).Select(power => power.Prime))
        foreach (var divisor in new[] { prime, n / prime })
            yield return [Value.Tuple(divisor, a % divisor)];
        yield return [Value.Tuple(n, n + 1 - a)];
        foreach (var target in Simplicity.ApproachByDigits(n, 7))
            yield return Enumerable
                .Range(0, 6 * Neighbours)
                .Select(step => target - step)
                .Where(order =>
                    IsOrder(order) && (order.GetBitLength() <= FactorableBits || Primes.IsPrime(order, budget))
                )
                .SelectMany(order =>
                    EisensteinNorms.SixthRoots(order, budget).Select(root => Value.Tuple(order, root))
                );
    }

    private static bool IsOrder(BigInteger n) => n >= 7 && n % 6 == 1;

    private static BigInteger SplitPrimeAfter(BigInteger start, WorkBudget budget)
    {
        var candidate = start + Integers.Mod(1 - start, 6);
        while (!Primes.IsPrime(candidate, budget))
            candidate += 6;
        return candidate;
    }
}
