namespace Referee.Networks;

/// <summary>What arithmetic modulo a number is charged, in units of work. It depends on the length alone.</summary>
internal static class Cost
{
    /// <summary>A product and its remainder.</summary>
    public static long OfProduct(BigInteger modulus) => 4 + Words(modulus) * Words(modulus) / 4 + 4 * Words(modulus);

    /// <summary>A greatest common divisor.</summary>
    public static long OfGcd(BigInteger modulus) => (1 + modulus.GetBitLength()) * (1 + Words(modulus) / 4);

    private static long Words(BigInteger value) => value.GetBitLength() / 32;
}
