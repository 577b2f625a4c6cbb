using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// A Cayley graph of a finite abelian group, without loops, with vertices numbered 0 to <see cref="Order"/> - 1 and 0
/// the identity. It is the graph of its <see cref="Description"/>: a family only constructs one, and may answer faster.
/// Nothing is stored vertex by vertex, so the local operations work at any order. A network is immutable and may be
/// shared between threads.
/// </summary>
public abstract class Network
{
    private SmallGroup? _arithmetic;

    private protected Network(BigInteger order) => Order = order;

    /// <summary>The number of vertices.</summary>
    public BigInteger Order { get; }

    /// <summary>Its periods and steps.</summary>
    public NetworkDescription Description => field ??= Describe();

    /// <summary>Whether arcs lead along the steps only. A neighbour is then the end of an arc that leaves a vertex.</summary>
    public bool IsDirected => Description.IsDirected;

    /// <summary>The number of neighbours of each vertex.</summary>
    public abstract int Degree { get; }

    /// <summary>The neighbours of vertex 0, ascending and distinct.</summary>
    public abstract IReadOnlyList<BigInteger> ConnectionSet { get; }

    /// <summary>Whether the connection set generates the group. Decided by arithmetic, without a search.</summary>
    public abstract bool IsConnected { get; }

    /// <summary>The same group and steps on <see cref="int"/>, for algorithms that visit every vertex.</summary>
    /// <exception cref="BudgetExceededException">The order is above <see cref="Limits.SearchOrder"/>.</exception>
    public SmallGroup Arithmetic
    {
        get
        {
            if (_arithmetic is null)
            {
                RequireOrderAtMost(Limits.SearchOrder, "search");
                _arithmetic = BuildArithmetic();
            }
            return _arithmetic;
        }
    }

    /// <summary>The sum of two vertices in the group.</summary>
    public abstract BigInteger Add(BigInteger u, BigInteger v);

    /// <summary>The sum of so many copies of a vertex; the count may be zero or negative.</summary>
    public abstract BigInteger Multiply(BigInteger count, BigInteger v);

    /// <summary>The inverse of a vertex in the group.</summary>
    public BigInteger Negate(BigInteger v) => Multiply(BigInteger.MinusOne, v);

    /// <summary>The vertex that gives u when added to v.</summary>
    public BigInteger Subtract(BigInteger u, BigInteger v) => Add(u, Negate(v));

    /// <summary>The neighbours of a vertex, ascending.</summary>
    public IReadOnlyList<BigInteger> Neighbours(BigInteger v)
    {
        var neighbours = new BigInteger[Degree];
        for (var i = 0; i < neighbours.Length; i++)
            neighbours[i] = Add(v, ConnectionSet[i]);
        Array.Sort(neighbours);
        return neighbours;
    }

    /// <summary>Whether an edge joins the two vertices, or an arc leads from u to v.</summary>
    public bool AreAdjacent(BigInteger u, BigInteger v) => IndexOfStep(Subtract(v, u)) >= 0;

    /// <summary>The expression that builds this graph in the claim language.</summary>
    public abstract override string ToString();

    /// <summary>The place of a vertex in the connection set, or -1.</summary>
    internal int IndexOfStep(BigInteger vertex)
    {
        var steps = ConnectionSet;
        for (int low = 0, high = steps.Count - 1; low <= high; )
        {
            var middle = low + (high - low) / 2;
            var comparison = steps[middle].CompareTo(vertex);
            if (comparison == 0)
                return middle;
            (low, high) = comparison < 0 ? (middle + 1, high) : (low, middle - 1);
        }
        return -1;
    }

    /// <summary>Refuses a graph that is too large for a job, named by its verb.</summary>
    internal void RequireOrderAtMost(int limit, string verb)
    {
        if (Order > limit)
            throw new BudgetExceededException(
                $"a graph of {Order:N0} vertices is too large to {verb}: the limit is {limit:N0}"
            );
    }

    private protected abstract NetworkDescription Describe();

    private protected virtual SmallGroup BuildArithmetic() =>
        new(
            [.. Description.Group.Sides.Select(side => (int)side)],
            (int)Description.Group.Shift,
            [.. ConnectionSet.Select(step => (int)step)],
            IsDirected
        );
}
