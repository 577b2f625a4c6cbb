using System.Runtime.CompilerServices;

namespace Referee.Networks;

/// <summary>
/// The group of a <see cref="Network"/> on <see cref="int"/>, with the same numbering and no allocation. Its first two
/// axes span a plane, Z^2 modulo (Width, 0) and (Shift, Height), in which the point (x, y) has the number
/// x + y * Width. Any further axes stack layers of that plane. For speed, arguments are not checked: they must be vertices.
/// </summary>
public sealed class SmallGroup
{
    private readonly int[] _steps;
    private readonly int _planeOrder;
    private readonly int[] _layerSides = [];

    internal SmallGroup(ReadOnlySpan<int> sides, int shift, int[] steps, bool isDirected)
    {
        (Width, Shift, _steps, IsDirected) = (sides[0], shift, steps, isDirected);
        Order = _planeOrder = Width * (sides.Length > 1 ? sides[1] : 1);
        if (sides.Length > 2)
            _layerSides = Array.FindAll(sides[2..].ToArray(), side => side > 1);
        foreach (var side in _layerSides)
            Order *= side;
    }

    /// <summary>The number of vertices.</summary>
    public int Order { get; }

    /// <summary>The connection set, ascending.</summary>
    public ReadOnlySpan<int> Steps => _steps;

    internal int Width { get; }

    internal int Shift { get; }

    internal bool IsCyclic => Width == Order;

    internal bool IsDirected { get; }

    /// <summary>The number of axes past the plane that have more than one vertex.</summary>
    internal int LayerAxes => _layerSides.Length;

    /// <summary>The sum of two vertices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(int u, int v) =>
        IsCyclic ? AddModulo(u, v, Order)
        : _planeOrder == Order ? Add(Split(u), Split(v)).Number
        : AddInLayers(u, v);

    /// <summary>The inverse of a vertex.</summary>
    public int Negate(int v) => v < _planeOrder ? Negate(v < Width ? new(v, 0) : Split(v)).Number : NegateInLayers(v);

    /// <summary>The vertex that gives u when added to v.</summary>
    public int Subtract(int u, int v) => Add(u, Negate(v));

    /// <summary>The number of the point (x, y) of the plane, for any coordinates.</summary>
    public int Number(int x, int y)
    {
        var height = _planeOrder / Width;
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
            return rowStart < _planeOrder
                ? new(x, rowStart)
                : new(AddModulo(x, Width - Shift, Width), rowStart - _planeOrder);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Point Negate(Point v) =>
        v.RowStart == 0
            ? new(v.X == 0 ? 0 : Width - v.X, 0)
            : new(AddModulo(Shift, Width - v.X, Width), _planeOrder - v.RowStart);

    private int AddInLayers(int u, int v)
    {
        var ((uLayer, uInPlane), (vLayer, vInPlane)) = (Math.DivRem(u, _planeOrder), Math.DivRem(v, _planeOrder));
        var (sum, stride) = (Add(Split(uInPlane), Split(vInPlane)).Number, _planeOrder);
        for (var axis = 0; uLayer > 0 && vLayer > 0; axis++)
        {
            var side = _layerSides[axis];
            (uLayer, var x) = Math.DivRem(uLayer, side);
            (vLayer, var y) = Math.DivRem(vLayer, side);
            sum += stride * AddModulo(x, y, side);
            stride *= side;
        }
        // One of the two has only zeros left, so nothing more wraps.
        return sum + stride * (uLayer + vLayer);
    }

    private int NegateInLayers(int v)
    {
        var (layer, inPlane) = Math.DivRem(v, _planeOrder);
        var (inverse, stride) = (Negate(Split(inPlane)).Number, _planeOrder);
        foreach (var side in _layerSides)
        {
            (layer, var x) = Math.DivRem(layer, side);
            inverse += x == 0 ? 0 : stride * (side - x);
            stride *= side;
        }
        return inverse;
    }

    /// <summary>A vertex of the plane as its column and the number of the first vertex of its row: these add without division.</summary>
    internal readonly record struct Point(int X, int RowStart)
    {
        public int Number => unchecked(X + RowStart);
    }
}
