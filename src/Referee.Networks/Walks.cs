using System.Runtime.CompilerServices;

namespace Referee.Networks;

/// <summary>The group in which a frontier moves. The default vertex is 0.</summary>
internal interface IWalk<TVertex>
{
    int Order { get; }

    /// <summary>A bound above every <see cref="Place"/>.</summary>
    int Places { get; }

    /// <summary>How many arcs are followed in a unit of work.</summary>
    int ArcsPerUnit { get; }

    TVertex Add(TVertex vertex, TVertex jump);

    TVertex Negate(TVertex vertex);

    int Number(TVertex vertex);

    /// <summary>The bit that marks a vertex and its inverse as visited.</summary>
    int Place(TVertex vertex);

    /// <summary>How many of these distinct nonzero vertices are their own inverses.</summary>
    int CountInvolutions(ReadOnlySpan<TVertex> vertices);
}

internal readonly record struct CyclicWalk(int Order) : IWalk<int>
{
    // Past this order the marks outgrow a core's cache.
    private const int CachedOrder = 1 << 23;

    public int Places => Order / 2 + 1;

    public int ArcsPerUnit => Order <= CachedOrder ? 4 : 1;

    public int Add(int vertex, int jump) => SmallGroup.AddModulo(vertex, jump, Order);

    public int Negate(int vertex) => vertex == 0 ? 0 : unchecked(Order - vertex);

    public int Number(int vertex) => vertex;

    // The lesser of the vertex and its inverse, without a branch.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Place(int vertex)
    {
        var change = unchecked(Order - 2 * vertex);
        return unchecked(vertex + (change & (change >> 31)));
    }

    public int CountInvolutions(ReadOnlySpan<int> vertices) => Order % 2 == 0 && vertices.Contains(Order / 2) ? 1 : 0;
}

internal readonly struct LatticeWalk(SmallGroup group) : IWalk<SmallGroup.Point>
{
    public int Order => group.Order;

    public int Places => group.Order;

    public int ArcsPerUnit => 2;

    public SmallGroup.Point Add(SmallGroup.Point vertex, SmallGroup.Point jump) => group.Add(vertex, jump);

    public SmallGroup.Point Negate(SmallGroup.Point vertex) => group.Negate(vertex);

    public int Number(SmallGroup.Point vertex) => vertex.Number;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Place(SmallGroup.Point vertex) => Math.Min(vertex.Number, Negate(vertex).Number);

    public int CountInvolutions(ReadOnlySpan<SmallGroup.Point> vertices)
    {
        var count = 0;
        foreach (var vertex in vertices)
            if (vertex.Number == Negate(vertex).Number)
                count++;
        return count;
    }
}
