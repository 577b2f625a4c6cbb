using Referee.Algebra;
using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// The graph on Z[rho] or Z[i] modulo a nonzero generator that joins residues which differ by a unit. With N the norm,
/// g the gcd of the generator's coordinates and w = N/g, each residue has one point (x, y) with 0 &lt;= x &lt; w and
/// 0 &lt;= y &lt; g, and its number is x + y * w. Below norm 7, or 5 in Z[i], steps collapse and loops are dropped.
/// </summary>
public sealed class LatticeNetwork : Network
{
    private readonly NetworkDescription _description;

    private LatticeNetwork(LatticeIdeal ideal)
        : this(ideal, NetworkDescription.OfIdeal(ideal)) { }

    private LatticeNetwork(LatticeIdeal ideal, NetworkDescription description)
        : base(description.Group.Order) =>
        (Family, Generator, _description) = (ideal.Ring, (ideal.X, ideal.Y), description);

    /// <summary>The ring.</summary>
    public LatticeFamily Family { get; }

    /// <summary>The coordinates of the generator, as they were given.</summary>
    public (BigInteger X, BigInteger Y) Generator { get; }

    /// <inheritdoc/>
    public override int Degree => ConnectionSet.Count;

    /// <inheritdoc/>
    public override IReadOnlyList<BigInteger> ConnectionSet => _description.ConnectionSet;

    /// <summary>Always true, since the units generate the ring.</summary>
    public override bool IsConnected => true;

    /// <summary>The number of rows, which is the gcd of the generator's coordinates.</summary>
    internal BigInteger Height => _description.Group.Sides[1];

    /// <summary>The Eisenstein-Jacobi graph of c + d rho, of order c^2 + cd + d^2.</summary>
    /// <exception cref="UndefinedException">The generator is zero.</exception>
    public static LatticeNetwork EisensteinJacobi(BigInteger c, BigInteger d) =>
        new(new(LatticeFamily.EisensteinJacobi, c, d));

    /// <inheritdoc cref="EisensteinJacobi(BigInteger, BigInteger)"/>
    public static LatticeNetwork EisensteinJacobi(Eisenstein generator) => EisensteinJacobi(generator.X, generator.Y);

    /// <summary>The Gaussian graph of a + b i, of order a^2 + b^2.</summary>
    /// <exception cref="UndefinedException">The generator is zero.</exception>
    public static LatticeNetwork Gaussian(BigInteger a, BigInteger b) => new(new(LatticeFamily.Gaussian, a, b));

    /// <summary>The number of the residue of x + y rho, or of x + y i, for any integers.</summary>
    public BigInteger Vertex(BigInteger x, BigInteger y) => _description.Group.Vertex(x, y);

    /// <summary>The point that gives a vertex its number.</summary>
    /// <exception cref="UndefinedException">The number is not from 0 to the order less 1.</exception>
    public (BigInteger X, BigInteger Y) Coordinates(BigInteger v)
    {
        if (v.Sign < 0 || v >= Order)
            throw new UndefinedException($"{v} is not a vertex of {this}, whose vertices are 0 to {Order - 1}");
        var point = _description.Group.Point(v);
        return (point[0], point[1]);
    }

    /// <inheritdoc/>
    public override BigInteger Add(BigInteger u, BigInteger v) => _description.Group.Add(u, v);

    /// <inheritdoc/>
    public override BigInteger Multiply(BigInteger count, BigInteger v) => _description.Group.Multiply(count, v);

    /// <inheritdoc/>
    public override string ToString() => $"{_description}";

    private protected override NetworkDescription Describe() => _description;
}
