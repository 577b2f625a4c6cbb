using Referee.Foundation;

namespace Referee.Algebra;

/// <summary>
/// Arithmetic and equations modulo a positive n. Every residue returned lies from 0 to n - 1, and a modulus that is not
/// positive throws <see cref="UndefinedException"/>. A polynomial is its coefficients from the constant term up.
/// </summary>
public static class Congruences
{
    private const int OrdersTriedDirectly = 64;

    /// <summary>The x with a x = 1 modulo n.</summary>
    /// <exception cref="UndefinedException">a is not coprime to n.</exception>
    public static BigInteger Inverse(BigInteger a, BigInteger n) => Integers.Mod(Integers.Bezout(Unit(a, n), n).X, n);

    /// <summary>a^e modulo n. A negative exponent inverts, and 0^0 is 1.</summary>
    public static BigInteger Power(BigInteger a, BigInteger e, BigInteger n) =>
        BigInteger.ModPow(e.Sign < 0 ? Inverse(a, n) : Integers.Mod(a, Modulus(n)), BigInteger.Abs(e), n);

    /// <summary>The Jacobi symbol (a/n): -1, 0 or 1.</summary>
    /// <exception cref="UndefinedException">n is not odd and positive.</exception>
    public static int Jacobi(BigInteger a, BigInteger n)
    {
        if (n.Sign <= 0 || n.IsEven)
            throw new UndefinedException($"the Jacobi symbol needs an odd positive modulus, not {n}");
        var symbol = 1;
        for (a = Integers.Mod(a, n); !a.IsZero; (a, n) = (n % a, a))
        {
            var twos = (int)BigInteger.TrailingZeroCount(a);
            a >>= twos;
            if (twos % 2 == 1 && (int)(n & 7) is 3 or 5)
                symbol = -symbol;
            if ((a & 3) == 3 && (n & 3) == 3)
                symbol = -symbol;
        }
        return n.IsOne ? symbol : 0;
    }

    /// <summary>The one congruence that says the same as all of these. Their moduli need not be coprime.</summary>
    /// <exception cref="UndefinedException">The congruences contradict one another.</exception>
    public static (BigInteger Residue, BigInteger Modulus) ChineseRemainder(
        IEnumerable<(BigInteger Residue, BigInteger Modulus)> congruences
    )
    {
        var (x, period) = (BigInteger.Zero, BigInteger.One);
        foreach (var (residue, modulus) in congruences)
        {
            var (gcd, inverse, _) = Integers.Bezout(period, Modulus(modulus));
            var steps = BigInteger.DivRem(residue - x, gcd, out var conflict);
            if (!conflict.IsZero)
                throw new UndefinedException($"no number is both {x} mod {period} and {residue} mod {modulus}");
            x += period * Integers.Mod(steps * inverse, modulus / gcd);
            period *= modulus / gcd;
        }
        return (x, period);
    }

    /// <summary>Every x with x^2 = a modulo n, ascending.</summary>
    public static IReadOnlyList<BigInteger> SquareRoots(BigInteger a, BigInteger n, WorkBudget? budget = null) =>
        Roots([-a, 0, 1], n, budget);

    /// <summary>Every root of the polynomial modulo n, ascending.</summary>
    public static IReadOnlyList<BigInteger> Roots(
        IReadOnlyList<BigInteger> coefficients,
        BigInteger n,
        WorkBudget? budget = null
    ) => RootsOverPrimePowers(new(coefficients), Factoring.Factor(Modulus(n), budget), budget);

    /// <summary>Every root of the polynomial modulo the product of these prime powers, ascending.</summary>
    public static IReadOnlyList<BigInteger> Roots(
        IReadOnlyList<BigInteger> coefficients,
        Factorisation factorisation,
        WorkBudget? budget = null
    ) => RootsOverPrimePowers(new(coefficients), Factoring.Checked(factorisation, budget), budget);

    /// <summary>The one root modulo prime^exponent that is congruent to a simple root modulo the prime.</summary>
    /// <exception cref="UndefinedException">It is no root, the derivative vanishes there, or the exponent is below 1.</exception>
    public static BigInteger HenselLift(
        IReadOnlyList<BigInteger> coefficients,
        BigInteger root,
        BigInteger prime,
        int exponent,
        WorkBudget? budget = null
    )
    {
        if (exponent < 1)
            throw new UndefinedException($"a root lifts to an exponent of at least 1, not {exponent}");
        Factoring.Checked([(prime, exponent)], budget);
        var polynomial = new Polynomial(coefficients);
        if (!polynomial.At(root, prime).IsZero)
            throw new UndefinedException($"{root} is not a root modulo {prime}");
        return PrimePowerRoots.Lift(polynomial, Integers.Mod(root, prime), prime, exponent, budget)
            ?? throw new UndefinedException($"{root} is a repeated root modulo {prime}, so it has no unique lift");
    }

    /// <summary>The least k &gt; 0 with a^k = 1 modulo n. A small order is found without factoring n.</summary>
    /// <exception cref="UndefinedException">a is not coprime to n.</exception>
    public static BigInteger MultiplicativeOrder(BigInteger a, BigInteger n, WorkBudget? budget = null)
    {
        a = Unit(a, n);
        var power = a;
        for (var k = 1; k <= OrdersTriedDirectly; k++, power = power * a % n)
        {
            budget.SpendProducts(1, n);
            if (power.IsOne || n.IsOne)
                return k;
        }

        // The totient is factored in its parts, each far easier than their product.
        var factors = Factoring.Factor(n, budget);
        var order = Factoring.TotientOf(n, factors);
        var primes = factors.SelectMany(factor => Factoring.Factor(factor.Prime - 1, budget).Append(factor));
        foreach (var prime in primes.Select(factor => factor.Prime).Distinct())
        {
            Factoring.Remove(ref order, prime, budget);
            for (power = Cost.ChargedPower(a, order, n, budget); !power.IsOne; order *= prime)
                power = Cost.ChargedPower(power, prime, n, budget);
        }
        return order;
    }

    internal static BigInteger Modulus(BigInteger n) =>
        n.Sign > 0 ? n : throw new UndefinedException($"a modulus must be positive, not {n}");

    /// <summary>The residue of a, which must be coprime to n.</summary>
    internal static BigInteger Unit(BigInteger a, BigInteger n) =>
        BigInteger.GreatestCommonDivisor(a, Modulus(n)) is { IsOne: false } gcd
            ? throw new UndefinedException($"{a} is not a unit modulo {n}: both are multiples of {gcd}")
            : Integers.Mod(a, n);

    private static List<BigInteger> RootsOverPrimePowers(
        Polynomial polynomial,
        Factorisation factors,
        WorkBudget? budget
    ) =>
        ResidueSet.Combine(
            [.. factors.Select(factor => PrimePowerRoots.Find(polynomial, factor.Prime, factor.Exponent, budget))],
            budget
        );
}
