using Referee.Algebra;
using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// Z^k modulo the k periods (m1, 0, 0, ...), (shift, m2, 0, ...), (0, 0, m3, ...) and so on. Without a shift that is
/// Z_m1 x Z_m2 x ..., and with one it is any quotient of the plane. Each class has one point in the box with the sides
/// m1, m2, ..., and the point (x1, x2, ...) of the box is the vertex x1 + m1 * (x2 + m2 * (...)).
/// </summary>
public sealed class AbelianGroup
{
    private readonly BigInteger[] _sides;

    internal AbelianGroup(BigInteger[] sides, BigInteger shift = default)
    {
        (_sides, Shift, Order) = (sides, shift, BigInteger.One);
        foreach (var side in sides)
            Order *= side;
    }

    /// <summary>The number of elements.</summary>
    public BigInteger Order { get; }

    /// <summary>The number of coordinates of a point.</summary>
    public int Rank => _sides.Length;

    /// <summary>The sides of the box, each at least 1.</summary>
    public IReadOnlyList<BigInteger> Sides => field ??= _sides.AsReadOnly();

    /// <summary>The first coordinate of the second period, from 0 to m1 - 1.</summary>
    public BigInteger Shift { get; }

    /// <summary>Whether the box is one row, so that the vertices add as the residues modulo the order do.</summary>
    public bool IsCyclic => _sides[0] == Order;

    /// <summary>The period that ends with the side of an axis, counted from 0.</summary>
    public BigInteger[] Period(int axis)
    {
        var period = new BigInteger[Rank];
        period[0] = axis == 1 ? Shift : 0;
        period[axis] = _sides[axis];
        return period;
    }

    /// <summary>The vertex that is one unit along an axis, counted from 0.</summary>
    public BigInteger Axis(int axis)
    {
        var point = new BigInteger[Rank];
        point[axis] = 1;
        return Vertex(point);
    }

    /// <summary>The number of the class of a point, which has <see cref="Rank"/> coordinates of any size.</summary>
    public BigInteger Vertex(params ReadOnlySpan<BigInteger> point)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(point.Length, Rank);
        var row = BigInteger.Zero;
        for (var axis = Rank - 1; axis > 0; axis--)
            row = row * _sides[axis] + Integers.Mod(point[axis], _sides[axis]);
        var column = Shift.IsZero ? point[0] : point[0] - Integers.FloorDivide(point[1], _sides[1]) * Shift;
        return row * _sides[0] + Integers.Mod(column, _sides[0]);
    }

    /// <summary>The point of the box that gives a vertex its number.</summary>
    /// <exception cref="UndefinedException">The number is not from 0 to the order less 1.</exception>
    public BigInteger[] Point(BigInteger vertex)
    {
        if (vertex.Sign < 0 || vertex >= Order)
            throw new UndefinedException($"{vertex} is not a vertex: they run from 0 to {Order - 1}");
        var point = new BigInteger[Rank];
        for (var axis = 0; axis < Rank - 1; axis++)
            (vertex, point[axis]) = BigInteger.DivRem(vertex, _sides[axis]);
        point[^1] = vertex;
        return point;
    }

    /// <summary>The sum of two vertices. In a box of one row, any integer stands for its residue.</summary>
    public BigInteger Add(BigInteger u, BigInteger v)
    {
        if (IsCyclic)
            return Integers.Mod(u + v, Order);
        var (sum, other) = (Point(u), Point(v));
        for (var axis = 0; axis < Rank; axis++)
            sum[axis] += other[axis];
        return Vertex(sum);
    }

    /// <summary>The sum of so many copies of a vertex; the count may be zero or negative.</summary>
    public BigInteger Multiply(BigInteger count, BigInteger v)
    {
        if (IsCyclic)
            return Integers.Mod(count * v, Order);
        var point = Point(v);
        for (var axis = 0; axis < Rank; axis++)
            point[axis] *= count;
        return Vertex(point);
    }

    /// <summary>The sum of the vertices, each taken as many times as the count in its place says.</summary>
    internal BigInteger Combine(ReadOnlySpan<BigInteger> counts, ReadOnlySpan<BigInteger> vertices)
    {
        var sum = BigInteger.Zero;
        for (var i = 0; i < counts.Length; i++)
            if (!counts[i].IsZero)
                sum = Add(sum, Multiply(counts[i], vertices[i]));
        return sum;
    }
}
