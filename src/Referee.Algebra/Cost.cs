using Referee.Foundation;

namespace Referee.Algebra;

/// <summary>The prices of arithmetic in units of <see cref="WorkBudget"/>. They depend on the operands alone.</summary>
internal static class Cost
{
    /// <summary>One multiplication and reduction of <see cref="BigInteger"/> residues.</summary>
    public static long OfProduct(BigInteger modulus)
    {
        var words = Words(modulus);
        return words == 1 ? 2 : 6 + 2 * words + words * words / 4;
    }

    public static void SpendProducts(this WorkBudget? budget, long count, BigInteger modulus) =>
        budget?.Spend(long.CreateSaturating((Int128)count * OfProduct(modulus)));

    /// <summary>Euclid's algorithm takes about a step a bit, each linear in the size of the modulus.</summary>
    public static void SpendOnInverse(this WorkBudget? budget, BigInteger modulus) =>
        budget?.Spend(modulus.GetBitLength() * (4 + Words(modulus)));

    public static void SpendOnDivision(this WorkBudget? budget, BigInteger dividend, BigInteger divisor) =>
        budget?.Spend(4 + Words(dividend) * Words(divisor) / 4);

    /// <summary>The base to a power of at least zero, modulo a positive number.</summary>
    public static BigInteger ChargedPower(BigInteger value, BigInteger exponent, BigInteger modulus, WorkBudget? budget)
    {
        budget.SpendProducts(exponent.GetBitLength(), modulus);
        return BigInteger.ModPow(value, exponent, modulus);
    }

    /// <summary>Charges for building and sorting a list of numbers up to the bound, before it is allocated.</summary>
    public static void SpendOnList(this WorkBudget? budget, BigInteger length, BigInteger bound)
    {
        RequireListFits(length, bound);
        budget?.Spend((long)length * (OfProduct(bound) + length.GetBitLength()));
    }

    public static void RequireListFits(BigInteger length, BigInteger bound)
    {
        if (length > Limits.ListLength)
            throw new BudgetExceededException($"the list would pass the limit of {Limits.ListLength:N0} items");
        if ((long)length * bound.GetBitLength() > Limits.ListBits)
            throw new BudgetExceededException($"the list would pass the limit of {Limits.ListBits:N0} bits in all");
    }

    public static void RequireNumberFits(double bits)
    {
        if (bits > Limits.NumberBits)
            throw new BudgetExceededException($"the number would pass the limit of {Limits.NumberBits:N0} bits");
    }

    private static long Words(BigInteger value) => value.GetBitLength() / 32 + 1;
}
