namespace Referee.Networks;

/// <summary>The multiples of x + y rho in Z[rho], or of x + y i in Z[i].</summary>
public sealed class LatticeIdeal
{
    internal LatticeIdeal(LatticeFamily ring, BigInteger x, BigInteger y) => (Ring, X, Y) = (ring, x, y);

    /// <summary>The ring.</summary>
    public LatticeFamily Ring { get; }

    /// <summary>The first coordinate of the generator, as it was given.</summary>
    public BigInteger X { get; }

    /// <summary>The second coordinate of the generator, as it was given.</summary>
    public BigInteger Y { get; }

    /// <summary>The product of a point with rho or i, which turns it about the origin.</summary>
    public (BigInteger X, BigInteger Y) Turn(BigInteger x, BigInteger y) =>
        (-y, Ring == LatticeFamily.Gaussian ? x : x + y);

    /// <summary>The expression that builds the graph of the ring modulo this ideal.</summary>
    public override string ToString() => $"{(Ring == LatticeFamily.Gaussian ? "Gaussian" : "EJ")}({X}, {Y})";
}
