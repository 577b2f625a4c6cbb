using System.Runtime.CompilerServices;

namespace Referee.Networks;

/// <summary>
/// The group of a <see cref="Network"/> on <see cref="int"/>, with the same numbering and no allocation. It is Z^2
/// modulo (Width, 0) and (Shift, Height), the point (x, y) having the number x + y * Width; a cyclic group has one row.
/// For speed, arguments are not checked: they must be vertices.
/// </summary>
public sealed class SmallGroup
{
    private readonly int[] _steps;

    internal SmallGroup(int width, int height, int shift, int[] steps) =>
        (Width, Order, Shift, _steps) = (width, width * height, shift, steps);

    /// <summary>The number of vertices.</summary>
    public int Order { get; }

    /// <summary>The connection set, ascending.</summary>
    public ReadOnlySpan<int> Steps => _steps;

    internal int Width { get; }

    internal int Shift { get; }

    internal bool IsCyclic => Width == Order;

    /// <summary>The sum of two vertices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(int u, int v) => IsCyclic ? AddModulo(u, v, Order) : Add(Split(u), Split(v)).Number;

    /// <summary>The inverse of a vertex.</summary>
    public int Negate(int v) => Negate(v < Width ? new(v, 0) : Split(v)).Number;

    /// <summary>The vertex that gives u when added to v.</summary>
    public int Subtract(int u, int v) => Add(u, Negate(v));

    /// <summary>The number of the point (x, y), for any coordinates.</summary>
    public int Number(int x, int y)
    {
        var height = Order / Width;
        var (wraps, row) = Math.DivRem(y, height);
        if (row < 0)
            (wraps, row) = (wraps - 1, row + height);
        var column = (int)((x - (long)wraps * Shift) % Width);
        return (column < 0 ? column + Width : column) + row * Width;
    }

    /// <summary>Adds without a branch. The sum must be from 0 to 2 * modulus - 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int AddModulo(int a, int b, int modulus)
    {
        var excess = unchecked(a + b - modulus);
        return unchecked(excess + (modulus & (excess >> 31)));
    }

    internal Point Split(int v)
    {
        var x = v % Width;
        return new(x, v - x);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Point Add(Point u, Point v)
    {
        unchecked
        {
            var (x, rowStart) = (AddModulo(u.X, v.X, Width), u.RowStart + v.RowStart);
            return rowStart < Order ? new(x, rowStart) : new(AddModulo(x, Width - Shift, Width), rowStart - Order);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Point Negate(Point v) =>
        v.RowStart == 0
            ? new(v.X == 0 ? 0 : Width - v.X, 0)
            : new(AddModulo(Shift, Width - v.X, Width), Order - v.RowStart);

    /// <summary>A vertex as its column and the number of the first vertex of its row: these add without division.</summary>
    internal readonly record struct Point(int X, int RowStart)
    {
        public int Number => unchecked(X + RowStart);
    }
}
