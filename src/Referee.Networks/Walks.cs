using System.Runtime.CompilerServices;

namespace Referee.Networks;

/// <summary>The group in which a frontier moves. The default vertex is 0.</summary>
internal interface IWalk<TVertex>
{
    int Order { get; }

    /// <summary>A bound above every <see cref="Place"/>.</summary>
    int Places { get; }

    /// <summary>Whether a vertex and its inverse share an entry, and each jump is also taken backward.</summary>
    bool IsFolded { get; }

    /// <summary>The work of following so many arcs.</summary>
    long Cost(int arcs);

    TVertex Add(TVertex vertex, TVertex jump);

    TVertex Negate(TVertex vertex);

    int Number(TVertex vertex);

    /// <summary>The bit that marks a vertex as visited, and in a folded walk its inverse too.</summary>
    int Place(TVertex vertex);

    /// <summary>How many vertices these distinct nonzero entries stand for.</summary>
    int CountVertices(ReadOnlySpan<TVertex> entries);
}

internal readonly record struct CyclicWalk(int Order) : IWalk<int>
{
    // Past this order the marks outgrow a core's cache.
    private const int CachedOrder = 1 << 23;

    public int Places => Order / 2 + 1;

    public bool IsFolded => true;

    public long Cost(int arcs) => Order <= CachedOrder ? arcs / 4 : arcs;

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

    public int CountVertices(ReadOnlySpan<int> entries) =>
        2 * entries.Length - (Order % 2 == 0 && entries.Contains(Order / 2) ? 1 : 0);
}

internal readonly struct LatticeWalk(SmallGroup group) : IWalk<SmallGroup.Point>
{
    public int Order => group.Order;

    public int Places => group.Order;

    public bool IsFolded => true;

    public long Cost(int arcs) => arcs / 2;

    public SmallGroup.Point Add(SmallGroup.Point vertex, SmallGroup.Point jump) => group.Add(vertex, jump);

    public SmallGroup.Point Negate(SmallGroup.Point vertex) => group.Negate(vertex);

    public int Number(SmallGroup.Point vertex) => vertex.Number;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Place(SmallGroup.Point vertex) => Math.Min(vertex.Number, Negate(vertex).Number);

    public int CountVertices(ReadOnlySpan<SmallGroup.Point> entries)
    {
        var count = 0;
        foreach (var entry in entries)
            count += entry.Number == Negate(entry).Number ? 1 : 2;
        return count;
    }
}

/// <summary>A walk in any group that follows each step forward only, as a directed graph requires.</summary>
internal readonly struct ForwardWalk(SmallGroup group) : IWalk<int>
{
    public int Order => group.Order;

    public int Places => group.Order;

    public bool IsFolded => false;

    public long Cost(int arcs) => group.IsCyclic ? arcs / 2 : arcs * (2L + group.LayerAxes / 2);

    public int Add(int vertex, int jump) => group.Add(vertex, jump);

    public int Negate(int vertex) => group.Negate(vertex);

    public int Number(int vertex) => vertex;

    public int Place(int vertex) => vertex;

    public int CountVertices(ReadOnlySpan<int> entries) => entries.Length;
}
