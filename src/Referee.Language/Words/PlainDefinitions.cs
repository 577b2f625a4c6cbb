using Referee.Language.Evaluating;

namespace Referee.Language.Words;

/// <summary>
/// The number words by their definitions: trial division, scanning residues and multiplying back. Where a scan is too
/// long, what the answer lists is still checked, but not that it lists everything.
/// </summary>
internal static class PlainDefinitions
{
    public static bool IsPrime(Evaluation e, Value[] a, Value answer) =>
        ByTrialDivision(e, a[0].ToInteger()) is { } prime
            ? prime == answer.IsTrue
            : !answer.IsTrue || PassesFermat(a[0].ToInteger());

    public static bool Divisors(Evaluation e, Value[] a, Value answer)
    {
        var (n, divisors) = (a[0].ToInteger(), answer.ToIntegers());
        return divisors.Zip(divisors.Reverse(), BigInteger.Multiply).All(product => product == n)
            && AreAllThat(e, divisors.Where(d => d * d <= n), 1, Integers.SquareRoot(n), d => (n % d).IsZero);
    }

    public static bool PrimeFactors(Evaluation e, Value[] a, Value answer)
    {
        var (rest, primes) = (a[0].ToInteger(), answer.ToIntegers());
        foreach (var prime in primes)
        {
            if (!(ByTrialDivision(e, prime) ?? PassesFermat(prime)) || !(rest % prime).IsZero)
                return false;
            while ((rest % prime).IsZero)
                rest /= prime;
        }
        return rest.IsOne && Ascends(primes);
    }

    public static bool Totient(Evaluation e, Value[] a, Value answer)
    {
        var n = a[0].ToInteger();
        return !e.AffordsRecheck(4 * n) || Between(1, n).Count(x => AreCoprime(x, n)) == answer.ToInteger();
    }

    public static bool Valuation(Evaluation _, Value[] a, Value answer)
    {
        var (quotient, rest) = BigInteger.DivRem(a[0].ToInteger(), BigInteger.Pow(a[1].ToInteger(), answer.ToInt32()));
        return rest.IsZero && !(quotient % a[1].ToInteger()).IsZero;
    }

    public static bool Gcd(Evaluation _, Value[] a, Value answer) =>
        Flattened(a).Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor) == answer.ToInteger();

    public static bool Inverse(Evaluation _, Value[] a, Value answer) =>
        answer.ToInteger() is { Sign: >= 0 } x
        && x < a[1].ToInteger()
        && ((a[0].ToInteger() * x - 1) % a[1].ToInteger()).IsZero;

    public static bool Bezout(Evaluation e, Value[] a, Value answer) =>
        Gcd(e, a, a.Zip(answer.Items, (x, y) => x.ToInteger() * y.ToInteger()).Aggregate(BigInteger.Add));

    public static bool SquareRoot(Evaluation _, Value[] a, Value answer)
    {
        var (n, root) = (a[0].ToInteger(), answer.ToInteger());
        return root * root <= n && n < (root + 1) * (root + 1);
    }

    // Euler's criterion stands in where the squares are too many to list.
    public static bool Legendre(Evaluation e, Value[] a, Value answer)
    {
        var p = a[1].ToInteger();
        var residue = Integers.Mod(a[0].ToInteger(), p);
        if (residue.IsZero)
            return answer.Small == 0;
        var isSquare = e.AffordsRecheck(p)
            ? Between(1, p / 2).Any(x => x * x % p == residue)
            : BigInteger.ModPow(residue, p / 2, p).IsOne;
        return answer.Small == (isSquare ? 1 : -1);
    }

    public static bool Factorial(Evaluation e, Value[] a, Value answer) =>
        IsFallingProduct(e, a[0].ToInteger(), a[0].ToInteger(), answer, divided: false);

    public static bool Binomial(Evaluation e, Value[] a, Value answer) =>
        a[1].ToInteger().Sign < 0
            ? answer.ToInteger().IsZero
            : IsFallingProduct(e, a[0].ToInteger(), a[1].ToInteger(), answer, divided: true);

    public static bool SquareRoots(Evaluation e, Value[] a, Value answer) =>
        Roots(e, [Value.List([-a[0].ToInteger(), BigInteger.Zero, BigInteger.One]), a[1]], answer);

    public static bool Roots(Evaluation e, Value[] a, Value answer)
    {
        var (highestFirst, n) = (a[0].ToIntegers().Reverse().ToArray(), a[1].ToInteger());
        return AreAllThat(
            e,
            answer.ToIntegers(),
            0,
            n - 1,
            x => highestFirst.Aggregate(BigInteger.Zero, (sum, c) => (sum * x + c) % n).IsZero,
            1 + highestFirst.Length
        );
    }

    public static bool MultiplicativeOrder(Evaluation e, Value[] a, Value answer)
    {
        var (n, order) = (a[1].ToInteger(), answer.ToInteger());
        var (unit, power) = (Integers.Mod(a[0].ToInteger(), n), 1 % n);
        return order.Sign > 0
            && BigInteger.ModPow(unit, order, n) == 1 % n
            && (!e.AffordsRecheck(order) || Between(1, order - 1).All(_ => !(power = power * unit % n).IsOne));
    }

    public static bool Units(Evaluation e, Value[] a, Value answer) =>
        AreAllThat(e, answer.ToIntegers(), 0, a[0].ToInteger() - 1, x => AreCoprime(x, a[0].ToInteger()), 4);

    public static bool Subgroup(Evaluation e, Value[] a, Value answer) =>
        !e.AffordsRecheck(4L * answer.Items.Length * a[1].Items.Length)
        || Generated(a[0].ToInteger(), a[1].ToIntegers()).SequenceEqual(answer.ToIntegers());

    // Every subgroup is reached from the trivial one by adding one unit at a time.
    public static bool UnitSubgroups(Evaluation e, Value[] a, Value answer)
    {
        var n = a[0].ToInteger();
        if (!e.AffordsRecheck(n * n * answer.Items.Length * n.GetBitLength()))
            return true;
        var units = Between(0, n - 1).Where(x => AreCoprime(x, n)).ToList();
        List<BigInteger[]> generatingSets =
        [
            [],
        ];
        HashSet<string> found = [Value.List(Generated(n, [])).ToString()];
        for (var i = 0; i < generatingSets.Count; i++)
            foreach (var larger in units.Select(unit => generatingSets[i].Append(unit).ToArray()))
                if (found.Add(Value.List(Generated(n, larger)).ToString()))
                    generatingSets.Add(larger);
        return found.Count == answer.Items.Length && found.SetEquals(answer.Items.Select(group => group.ToString()));
    }

    // 4n = (2x + y)^2 + 3y^2 bounds y, and gives x.
    public static bool WithNorm(Evaluation e, Value[] a, Value answer)
    {
        var (n, listed) = (a[0].ToInteger(), answer.Items.Select(z => z.ToEisenstein()).ToHashSet());
        if (listed.Count < answer.Items.Length || listed.Any(z => z.Norm != n))
            return false;
        var bound = Integers.SquareRoot(BigInteger.Max(0, 4 * n / 3));
        return n.Sign < 0 || !e.AffordsRecheck(64 * bound) || Between(-bound, bound).All(ListsRow);

        bool ListsRow(BigInteger y)
        {
            var root = Integers.SquareRoot(4 * n - 3 * y * y);
            return root * root + 3 * y * y != 4 * n
                || listed.Contains(new((root - y) / 2, y)) && listed.Contains(new((-root - y) / 2, y));
        }
    }

    // Two numbers are congruent when their products with the conjugate are congruent modulo the norm.
    public static bool Residues(Evaluation _, Value[] a, Value answer)
    {
        var (conjugate, norm) = (a[0].ToEisenstein().Conjugate, a[0].ToEisenstein().Norm);
        var products = answer.Items.Select(z => z.ToEisenstein() * conjugate);
        return answer.Items.Length == norm
            && products.DistinctBy(z => (Integers.Mod(z.X, norm), Integers.Mod(z.Y, norm))).Count() == norm;
    }

    private static bool IsFallingProduct(Evaluation e, BigInteger n, BigInteger k, Value answer, bool divided) =>
        !e.AffordsRecheck(k * k * (1 + n.GetBitLength()) / 256)
        || Between(1, k).Aggregate(BigInteger.One, (product, i) => product * (n + 1 - i) / (divided ? i : 1))
            == answer.ToInteger();

    private static bool? ByTrialDivision(Evaluation e, BigInteger n) =>
        n < 2 ? false
        : Integers.SquareRoot(n) is var root && e.AffordsRecheck(root) ? Between(2, root).All(d => !(n % d).IsZero)
        : null;

    private static bool PassesFermat(BigInteger n) => BigInteger.ModPow(6, n, n) == 6 % n;

    private static bool AreAllThat(
        Evaluation e,
        IEnumerable<BigInteger> listed,
        BigInteger first,
        BigInteger last,
        Func<BigInteger, bool> fits,
        int stepsEach = 1
    ) =>
        e.AffordsRecheck((last - first) * stepsEach)
            ? Between(first, last).Where(fits).SequenceEqual(listed)
            : listed.All(x => first <= x && x <= last && fits(x)) && Ascends(listed);

    private static SortedSet<BigInteger> Generated(BigInteger n, BigInteger[] generators)
    {
        SortedSet<BigInteger> members = [1 % n];
        for (var open = new Queue<BigInteger>(members); open.TryDequeue(out var member); )
            foreach (var product in generators.Select(g => Integers.Mod(member * g, n)).Where(members.Add))
                open.Enqueue(product);
        return members;
    }

    private static BigInteger[] Flattened(Value[] a) =>
        (a is [{ HasItems: true } list] ? list : Value.List(a)).ToIntegers();

    private static bool Ascends(IEnumerable<BigInteger> list) =>
        list.Zip(list.Skip(1)).All(pair => pair.First < pair.Second);

    private static bool AreCoprime(BigInteger a, BigInteger b) => BigInteger.GreatestCommonDivisor(a, b).IsOne;

    private static IEnumerable<BigInteger> Between(BigInteger first, BigInteger last)
    {
        for (var x = first; x <= last; x++)
            yield return x;
    }
}
