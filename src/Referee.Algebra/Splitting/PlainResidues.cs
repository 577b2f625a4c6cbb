namespace Referee.Algebra.Splitting;

/// <summary>Residues of a modulus of any size, held as their least non-negative members.</summary>
internal readonly struct PlainResidues(BigInteger modulus) : IResidues<BigInteger>
{
    public BigInteger Modulus => modulus;

    public long ProductCost => 2 * Cost.OfProduct(modulus);

    public BigInteger From(BigInteger value) => Integers.Mod(value, modulus);

    public BigInteger GcdWithModulus(BigInteger value) => BigInteger.GreatestCommonDivisor(value, modulus);

    public BigInteger Add(in BigInteger a, in BigInteger b) => a + b is var sum && sum < modulus ? sum : sum - modulus;

    public BigInteger Subtract(in BigInteger a, in BigInteger b) => a >= b ? a - b : a - b + modulus;

    public BigInteger Multiply(in BigInteger a, in BigInteger b) => a * b % modulus;
}
