using System.Runtime.CompilerServices;
using Referee.Networks;

namespace Referee.Language.Graphs;

/// <summary>What most questions need of a search: the number of spheres, their vertices and the sum of the distances.</summary>
internal readonly record struct SphereTotals(int Count, int Reached, long DistanceSum);

/// <summary>
/// The memory in which an evaluation searches one circulant after another. Whatever is reused from graph to graph is
/// here, and only copies leave it.
/// </summary>
internal sealed class SearchWorkspace
{
    private readonly CirculantSearch _search = new();
    private int[] _shortJumps = [];
    private CayleyGraph? _searched;

    /// <param name="jumps">The graph's: machine integers, none of them 0 modulo its order.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SphereTotals Search(CayleyGraph graph, Value[] jumps, WorkBudget budget)
    {
        var order = graph.Order.Small;
        var shortJumps = _shortJumps.Length == jumps.Length ? _shortJumps : _shortJumps = new int[jumps.Length];
        for (var i = 0; i < shortJumps.Length; i++)
        {
            var jump = jumps[i].Small;
            var residue = jump > 0 && jump < order ? jump : Math.Abs(jump % order);
            shortJumps[i] = (int)Math.Min(residue, order - residue);
        }
        // A search that runs out of work leaves the spheres of no graph.
        _searched = null;
        _search.Run((int)order, shortJumps, budget);
        _searched = graph;
        return new(_search.Eccentricity + 1, (int)_search.Reached, _search.DistanceSum);
    }

    /// <summary>The size of each sphere, if this is the graph that was searched last; otherwise null.</summary>
    public long[]? SpheresOf(CayleyGraph graph) => _searched == graph ? _search.Spheres.ToArray() : null;
}
