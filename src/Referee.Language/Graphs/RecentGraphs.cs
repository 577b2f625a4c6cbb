namespace Referee.Language.Graphs;

/// <summary>
/// Builds an evaluation's Cayley graphs and remembers the last few, so that a graph written twice is one value and is
/// searched once.
/// </summary>
internal sealed class RecentGraphs
{
    private const int Capacity = 4;

    private readonly Entry[] _entries = new Entry[Capacity];
    private long _clock;

    public CayleyGraph Of(in Recipe recipe)
    {
        var key = recipe.Key;
        ref var stalest = ref _entries[0];
        foreach (ref var entry in _entries.AsSpan())
        {
            if (entry.Key == key && entry.Graph is not null && entry.Graph.Recipe.Is(recipe))
            {
                entry.LastUse = ++_clock;
                return entry.Graph;
            }
            if (entry.LastUse < stalest.LastUse)
                stalest = ref entry;
        }
        var graph = recipe.Build(key);
        (stalest.Graph, stalest.Key, stalest.LastUse) = (graph, key, ++_clock);
        return graph;
    }

    private struct Entry
    {
        public CayleyGraph? Graph;
        public long Key;
        public long LastUse;
    }
}
