using Referee.Foundation;

namespace Referee.Algebra;

/// <summary>Solves x^2 + xy + y^2 = n, and the congruence x^2 - x + 1 = 0 modulo n that governs it.</summary>
public static class EisensteinNorms
{
    /// <summary>Every Eisenstein-Jacobi integer of norm n, ordered by X and then Y; none for a negative n.</summary>
    public static IReadOnlyList<Eisenstein> WithNorm(BigInteger n, WorkBudget? budget = null)
    {
        if (n.Sign <= 0)
            return n.IsZero ? [default] : [];
        var factors = Factoring.Factor(n, budget);
        if (factors.Any(factor => factor.Prime % 3 == 2 && factor.Exponent % 2 == 1))
            return [];
        var splitting = factors.Where(factor => factor.Prime % 3 == 1);
        budget.SpendOnList(splitting.Aggregate((BigInteger)6, (count, factor) => count * (factor.Exponent + 1)), n);

        var numbers = Eisenstein.Units;
        foreach (var (prime, exponent) in factors)
        {
            var choices = UpToUnits(prime, exponent, budget);
            budget.SpendProducts(6L * numbers.Count * choices.Length, n);
            numbers = [.. numbers.SelectMany(number => choices.Select(choice => number * choice))];
        }
        return [.. numbers.OrderBy(z => (z.X, z.Y))];
    }

    /// <summary>The roots of x^2 - x + 1 modulo a positive n, ascending.</summary>
    public static IReadOnlyList<BigInteger> SixthRoots(BigInteger n, WorkBudget? budget = null)
    {
        budget?.Spend(2);
        // The polynomial's values are 1, 3, 7 or 13 modulo 18, and so are their divisors.
        return (int)(Congruences.Modulus(n) % 18) is 1 or 3 or 7 or 13
            ? Combine(Factoring.Factor(n, budget), budget)
            : [];
    }

    /// <summary>The roots of x^2 - x + 1 modulo the product of these prime powers, ascending.</summary>
    public static IReadOnlyList<BigInteger> SixthRoots(Factorisation factorisation, WorkBudget? budget = null) =>
        Combine(Factoring.Checked(factorisation, budget), budget);

    private static List<BigInteger> Combine(Factorisation factors, WorkBudget? budget)
    {
        if (factors.Any(factor => factor.Prime % 3 != 1 && factor != (3, 1)))
            return [];
        return ResidueSet.Combine([.. factors.Select(RootsOf)], budget);

        ResidueSet RootsOf((BigInteger Prime, int Exponent) factor)
        {
            if (factor.Prime == 3)
                return new(3, [(2, 3)]);
            var modulus = BigInteger.Pow(factor.Prime, factor.Exponent);
            var root = SixthRoot(factor.Prime, budget);
            // The discriminant is -3, so the root is simple and lifts.
            if (factor.Exponent > 1)
                root = PrimePowerRoots.Lift(new([1, -1, 1]), root, factor.Prime, factor.Exponent, budget)!.Value;
            return new(modulus, [(root, modulus), (modulus + 1 - root, modulus)]);
        }
    }

    /// <summary>Minus a primitive cube root of unity, modulo a prime that is 1 modulo 3.</summary>
    private static BigInteger SixthRoot(BigInteger prime, WorkBudget? budget)
    {
        for (var candidate = 2; ; candidate++)
            if (Cost.ChargedPower(candidate, prime / 3, prime, budget) is { IsOne: false } cubeRoot)
                return prime - cubeRoot;
    }

    /// <summary>One of each six associates of norm prime^exponent; the exponent of an inert prime must be even.</summary>
    private static Eisenstein[] UpToUnits(BigInteger prime, int exponent, WorkBudget? budget)
    {
        if (prime == 3)
            return [new Eisenstein(1, 1).Pow(exponent)];
        if (prime % 3 == 2)
            return [BigInteger.Pow(prime, exponent / 2)];
        budget.SpendProducts(10 * prime.GetBitLength(), prime);
        var factor = Eisenstein.Gcd(prime, new(SixthRoot(prime, budget), -1));
        budget.SpendProducts(10L * (exponent + 1), BigInteger.Pow(prime, exponent));
        return [.. Enumerable.Range(0, exponent + 1).Select(k => factor.Pow(k) * factor.Conjugate.Pow(exponent - k))];
    }
}
