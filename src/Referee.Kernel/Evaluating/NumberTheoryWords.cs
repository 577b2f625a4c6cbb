using static Referee.Kernel.ArithmeticWords;

namespace Referee.Kernel;

/// <summary>
/// The words of elementary number theory on values in their domains, each computed as it is defined. Null for other
/// words, and for arguments past the limits.
/// </summary>
internal static class NumberTheoryWords
{
    private const long LargestFactored = 1_000_000_000_000;
    private const int LargestScanned = 1_000_000;
    private const int LargestWithSubgroups = 500;
    private const int MostFactors = 5_000;

    public static Term? Apply(Term call) =>
        call switch
        {
            (_, [Numeral n]) => OfOne(call.Head, n.Value.Top),
            (_, [Numeral a, Numeral b]) => OfTwo(call.Head, a.Value.Top, b.Value.Top),
            (Word.RootsMod, [var coefficients, Numeral n]) => Roots(Values(coefficients), n.Value.Top),
            (Word.Subgroup, [Numeral n, var generators]) when n.Value <= LargestScanned => Integers(
                Generated((int)n.Value.Top, [.. Values(generators).Select(a => (int)Mod(a, n.Value.Top))])
            ),
            _ => null,
        };

    private static Term? OfOne(Word word, BigInteger n) =>
        word switch
        {
            Word.SquareRoot => SquareRoot(n),
            Word.Factorial when n <= MostFactors => Enumerable
                .Range(1, (int)n)
                .Aggregate((Fraction)1, (all, k) => all * k),
            Word.IsPrime when n <= LargestFactored => n > 1 && PrimeFactors((long)n)[0] == n,
            Word.PrimeFactors when n <= LargestFactored => Integers(PrimeFactors((long)n)),
            Word.Divisors when n <= LargestFactored => Integers(Divisors((long)n)),
            Word.Totient when n <= LargestFactored => PrimeFactors((long)n)
                .Aggregate(n, (count, p) => count / p * (p - 1)),
            Word.Units when n <= LargestScanned => Integers(Units((int)n)),
            Word.UnitSubgroups when n <= LargestWithSubgroups => UnitSubgroups((int)n),
            _ => (Term?)null,
        };

    private static Term? OfTwo(Word word, BigInteger a, BigInteger b) =>
        word switch
        {
            Word.Gcd => Euclid(a, b).Gcd,
            Word.Lcm => (a * b).IsZero ? 0 : BigInteger.Abs(a * b) / Euclid(a, b).Gcd,
            Word.Bezout => Tuple(Euclid(a, b).X, Euclid(a, b).Y),
            Word.InverseMod => Mod(Euclid(a, b).X, b),
            Word.Binomial => Binomial(a, b),
            Word.Valuation => Valuation(a, b),
            // By Euler's criterion, which gives 0, 1 or p - 1.
            Word.Legendre => (BigInteger.ModPow(Mod(a, b), (b - 1) / 2, b) + 1) % b - 1,
            Word.SquareRoots => Roots([-a, 0, 1], b),
            Word.MultiplicativeOrder when b <= LargestScanned => Generated((int)b, [(int)Mod(a, b)]).Count,
            _ => (Term?)null,
        };

    private static BigInteger[] Values(Term list) => Array.ConvertAll(list.Args, item => ((Numeral)item).Value.Top);

    private static (BigInteger Gcd, BigInteger X, BigInteger Y) Euclid(BigInteger a, BigInteger b)
    {
        (BigInteger R, BigInteger X, BigInteger Y) row = (a, 1, 0),
            next = (b, 0, 1);
        while (!next.R.IsZero)
        {
            Meter.Tick(2 + (a.GetBitLength() + b.GetBitLength()) / 256);
            var q = row.R / next.R;
            (row, next) = (next, (row.R - q * next.R, row.X - q * next.X, row.Y - q * next.Y));
        }
        return row.R.Sign < 0 ? (-row.R, -row.X, -row.Y) : row;
    }

    // Newton's iteration descends to the root from any start above it.
    private static BigInteger SquareRoot(BigInteger n)
    {
        var root = BigInteger.One << (int)(n.GetBitLength() / 2 + 1);
        while (root * root > n)
            root = new Fraction(root * root + n, 2 * root).Floor;
        return root;
    }

    private static Term? Binomial(BigInteger n, BigInteger k)
    {
        var factors = n.Sign >= 0 ? BigInteger.Min(k, n - k) : k;
        if (factors > MostFactors)
            return null;
        Fraction product = factors.Sign < 0 ? 0 : 1;
        for (var i = 0; i < factors; i++)
            product = product * (n - i) / (i + 1);
        return product;
    }

    private static int Valuation(BigInteger n, BigInteger p)
    {
        var exponent = 0;
        for (Fraction rest = new(n, p); rest.IsInteger; rest /= p)
            exponent++;
        return exponent;
    }

    private static List<long> PrimeFactors(long n)
    {
        List<long> primes = [];
        Meter.Tick((long)Math.Sqrt(n) / 8);
        for (long p = 2; p * p <= n; p++)
        {
            if (n % p == 0)
                primes.Add(p);
            while (n % p == 0)
                n /= p;
        }
        return n > 1 ? [.. primes, n] : primes;
    }

    private static IEnumerable<long> Divisors(long n)
    {
        List<long> divisors = [];
        Meter.Tick((long)Math.Sqrt(n) / 8);
        for (long d = 1; d * d <= n; d++)
            if (n % d == 0)
                divisors.AddRange(d, n / d);
        return divisors.Distinct().Order();
    }

    private static Term? Roots(BigInteger[] coefficients, BigInteger modulus)
    {
        if (modulus * (1 + coefficients.Length) > 8 * LargestScanned)
            return null;
        var n = (int)modulus;
        long[] descending = [.. coefficients.Select(coefficient => (long)Mod(coefficient, n)).Reverse()];
        Meter.Tick(n * (1L + descending.Length) / 4);
        return Integers(
            Enumerable.Range(0, n).Where(x => descending.Aggregate(0L, (sum, c) => (sum * x + c) % n) == 0)
        );
    }

    private static List<int> Units(int n)
    {
        Meter.Tick(2L * n);
        return [.. Enumerable.Range(0, n).Where(a => BigInteger.GreatestCommonDivisor(a, n).IsOne)];
    }

    private static List<int> Generated(int n, int[] generators)
    {
        HashSet<int> members = [1 % n];
        for (Queue<int> pending = new(members); pending.TryDequeue(out var member); Meter.Tick(generators.Length))
            foreach (var generator in generators)
                if ((int)((long)member * generator % n) is var product && members.Add(product))
                    pending.Enqueue(product);
        return [.. members.Order()];
    }

    // Each subgroup arises from a smaller one by one more generator.
    private static Application UnitSubgroups(int n)
    {
        var units = Units(n);
        SortedSet<int[]> subgroups = new(
            Comparer<int[]>.Create(
                (a, b) => a.Length != b.Length ? a.Length - b.Length : a.AsSpan().SequenceCompareTo(b)
            )
        );
        for (
            Queue<int[]> pending = new([
                [],
            ]);
            pending.TryDequeue(out var generators);

        )
            if (subgroups.Add([.. Generated(n, generators)]))
                units.ForEach(unit => pending.Enqueue([.. generators, unit]));
        return Application.List(Sort.ListOf(Sort.Integer), [.. subgroups.Select(Integers)]);
    }
}
