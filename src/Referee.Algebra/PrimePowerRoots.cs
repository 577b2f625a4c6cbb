using Referee.Foundation;

namespace Referee.Algebra;

/// <summary>Lifts the roots of a polynomial from a prime to its powers, repeated roots included.</summary>
internal static class PrimePowerRoots
{
    public static ResidueSet Find(Polynomial polynomial, BigInteger prime, int exponent, WorkBudget? budget)
    {
        var modulus = BigInteger.Pow(prime, exponent);
        var found = new List<(BigInteger Start, BigInteger Step)>();
        // Each entry asks for the numbers start + step x such that prime^precision divides f(x).
        var pending = new Stack<(Polynomial F, int Precision, BigInteger Start, BigInteger Step)>();
        pending.Push((polynomial, exponent, 0, 1));
        while (pending.TryPop(out var entry))
        {
            var (f, precision, start, step) = entry;
            budget.SpendProducts(8L * (f.Degree + 2), modulus);
            var content = f.Content;
            var shared = content.IsZero ? precision : Factoring.Valuation(content, prime);
            if (shared >= precision)
            {
                found.Add((start, step));
                continue;
            }
            (f, precision) = (f.DivideExactly(BigInteger.Pow(prime, shared)), precision - shared);
            var power = BigInteger.Pow(prime, precision);
            foreach (var root in PrimeRoots.Find(f.Mod(prime), prime, budget))
            {
                if ((precision == 1 ? root : Lift(f, root, prime, precision, budget)) is { } lifted)
                {
                    found.Add((start + step * lifted, step * power));
                    continue;
                }
                // The prime divides every coefficient of f(root + prime x), so the precision falls at each level.
                budget.SpendProducts((long)f.Degree * f.Degree, power);
                pending.Push((f.Substitute(root, prime, power), precision, start + step * root, step * prime));
            }
        }
        return new(modulus, found);
    }

    /// <summary>The root modulo prime^exponent above a root modulo the prime, or null if that is a repeated one.</summary>
    public static BigInteger? Lift(Polynomial f, BigInteger root, BigInteger prime, int exponent, WorkBudget? budget)
    {
        var (derivative, target) = (f.Derivative(), BigInteger.Pow(prime, exponent));
        budget.SpendOnInverse(prime);
        budget.SpendProducts(4L * (f.Degree + 1), target);
        var slope = derivative.At(root, prime);
        if (slope.IsZero)
            return null;
        // Newton's method doubles the precision of the root and of the slope's inverse together.
        var inverse = Congruences.Inverse(slope, prime);
        for (var modulus = prime; modulus < target; )
        {
            modulus = BigInteger.Min(modulus * modulus, target);
            root = Integers.Mod(root - f.At(root, modulus) * inverse, modulus);
            inverse = inverse * (2 - derivative.At(root, modulus) * inverse) % modulus;
        }
        return root;
    }
}
