using Referee.Foundation;

namespace Referee.Networks;

/// <summary>The routing that leaves each vertex u along the translate by u of one spanning tree rooted at 0.</summary>
public sealed class TreeRouting : Routing
{
    /// <summary>The routing of a table of parents, which has an entry for each vertex and is not copied.</summary>
    public TreeRouting(Network network, IReadOnlyList<int> parent)
        : base(network)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(parent.Count, network.Arithmetic.Order);
        Parent = parent;
    }

    /// <summary>The parent of each vertex in the tree; 0 for vertex 0.</summary>
    public IReadOnlyList<int> Parent { get; }

    /// <inheritdoc/>
    /// <exception cref="UndefinedException">The parents do not lead to 0.</exception>
    public override IReadOnlyList<int> Path(int from, int to)
    {
        var group = Network.Arithmetic;
        var (end, length) = (group.Subtract(to, from), 0);
        for (var vertex = end; vertex != 0; vertex = Parent[vertex])
            if (++length == Parent.Count)
                throw new UndefinedException($"the parents do not form a tree: those of {end} never reach 0");
        var path = new int[length + 1];
        for (var vertex = end; length >= 0; vertex = Parent[vertex])
            path[length--] = group.Add(vertex, from);
        return path;
    }
}
