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
    private static readonly (int X, int Y)[] TriangularSteps = [(1, 0), (0, 1), (-1, 1), (-1, 0), (0, -1), (1, -1)];
    private static readonly (int X, int Y)[] SquareSteps = [(1, 0), (0, 1), (-1, 0), (0, -1)];

    private IReadOnlyList<BigInteger>? _connectionSet;

    // The ideal is the lattice spanned by the generator (x, y) and its product with rho or i.
    private LatticeNetwork(LatticeFamily family, BigInteger x, BigInteger y, BigInteger turnedX, BigInteger turnedY)
        : base(x * turnedY - y * turnedX)
    {
        (Family, Generator) = (family, (x, y));
        if (Order.IsZero)
            throw new UndefinedException($"{this} would be infinite: the generator must not be zero");
        (Height, var ofGenerator, var ofTurned) = Integers.Bezout(y, turnedY);
        Width = Order / Height;
        Shift = Integers.Mod(ofGenerator * x + ofTurned * turnedX, Width);
    }

    /// <summary>The ring.</summary>
    public LatticeFamily Family { get; }

    /// <summary>The coordinates of the generator, as they were given.</summary>
    public (BigInteger X, BigInteger Y) Generator { get; }

    /// <inheritdoc/>
    public override int Degree => ConnectionSet.Count;

    /// <inheritdoc/>
    public override IReadOnlyList<BigInteger> ConnectionSet =>
        _connectionSet ??= (Family == LatticeFamily.Gaussian ? SquareSteps : TriangularSteps)
            .Select(unit => Vertex(unit.X, unit.Y))
            .Where(step => !step.IsZero)
            .Distinct()
            .Order()
            .ToArray();

    /// <summary>Always true, since the units generate the ring.</summary>
    public override bool IsConnected => true;

    // (Width, 0) and (Shift, Height) are a basis of the ideal.
    internal BigInteger Width { get; }

    internal BigInteger Height { get; }

    internal BigInteger Shift { get; }

    /// <summary>The Eisenstein-Jacobi graph of c + d rho, of order c^2 + cd + d^2.</summary>
    /// <exception cref="UndefinedException">The generator is zero.</exception>
    public static LatticeNetwork EisensteinJacobi(BigInteger c, BigInteger d) =>
        new(LatticeFamily.EisensteinJacobi, c, d, -d, c + d);

    /// <inheritdoc cref="EisensteinJacobi(BigInteger, BigInteger)"/>
    public static LatticeNetwork EisensteinJacobi(Eisenstein generator) => EisensteinJacobi(generator.X, generator.Y);

    /// <summary>The Gaussian graph of a + b i, of order a^2 + b^2.</summary>
    /// <exception cref="UndefinedException">The generator is zero.</exception>
    public static LatticeNetwork Gaussian(BigInteger a, BigInteger b) => new(LatticeFamily.Gaussian, a, b, -b, a);

    /// <summary>The number of the residue of x + y rho, or of x + y i, for any integers.</summary>
    public BigInteger Vertex(BigInteger x, BigInteger y)
    {
        var wraps = Integers.FloorDivide(y, Height);
        return Integers.Mod(x - wraps * Shift, Width) + (y - wraps * Height) * Width;
    }

    /// <summary>The point that gives a vertex its number.</summary>
    /// <exception cref="UndefinedException">The number is not from 0 to the order less 1.</exception>
    public (BigInteger X, BigInteger Y) Coordinates(BigInteger v)
    {
        if (v.Sign < 0 || v >= Order)
            throw new UndefinedException($"{v} is not a vertex of {this}, whose vertices are 0 to {Order - 1}");
        var (y, x) = BigInteger.DivRem(v, Width);
        return (x, y);
    }

    /// <inheritdoc/>
    public override BigInteger Add(BigInteger u, BigInteger v)
    {
        var (p, q) = (Coordinates(u), Coordinates(v));
        return Vertex(p.X + q.X, p.Y + q.Y);
    }

    /// <inheritdoc/>
    public override BigInteger Multiply(BigInteger count, BigInteger v)
    {
        var (x, y) = Coordinates(v);
        return Vertex(count * x, count * y);
    }

    /// <inheritdoc/>
    public override string ToString() =>
        $"{(Family == LatticeFamily.Gaussian ? "Gaussian" : "EJ")}({Generator.X}, {Generator.Y})";

    private protected override SmallGroup BuildArithmetic() =>
        new((int)Width, (int)Height, (int)Shift, [.. ConnectionSet.Select(step => (int)step)]);
}
