using System.Runtime.CompilerServices;
using Referee.Language.Evaluating;
using Referee.Networks;

namespace Referee.Language.Graphs;

/// <summary>
/// Builds an evaluation's Cayley graphs and remembers the last few, so that a graph written twice is one value and is
/// searched once. A graph is only lent: once it is forgotten here, its object may become another circulant, unless a
/// variable holds it or <see cref="CayleyGraph.Keep"/> has marked it. What is remembered never depends on that reuse.
/// </summary>
internal sealed class RecentGraphs(Evaluation evaluation)
{
    private const int Capacity = 4;

    private readonly Entry[] _entries = new Entry[Capacity];
    private long _clock;

    public CirculantSearch Workspace => field ??= new();

    public CayleyGraph Circulant(Value n, ReadOnlySpan<Value> jumps)
    {
        var key = KeyOf(n, jumps);
        ref var entry = ref Find(key, null, n, jumps, out var found);
        if (found)
            return entry.Graph!;
        if (entry.Graph is { IsRenewable: true } spare && IsSearchable(n, jumps) && !IsInVariable(spare))
        {
            entry.Recipe!.Overwrite(n.Small, jumps);
            spare.Renew(key);
        }
        else
            (entry.Recipe, entry.Graph) = NewCirculant(n, jumps, key);
        entry.Key = key;
        return entry.Graph!;
    }

    public CayleyGraph Lattice(LatticeFamily family, Value c, Value d)
    {
        var key = KeyOf(c, [d]);
        ref var entry = ref Find(key, family, c, [d], out var found);
        if (found)
            return entry.Graph!;
        var network =
            family == LatticeFamily.Gaussian
                ? LatticeNetwork.Gaussian(c.ToInteger(), d.ToInteger())
                : LatticeNetwork.EisensteinJacobi(c.ToInteger(), d.ToInteger());
        (entry.Graph, entry.Recipe, entry.Key) = (
            new(network, new LatticeDefinition(family, c, d, network)),
            new(family, c, [d]),
            key
        );
        return entry.Graph;
    }

    private static (Recipe, CayleyGraph) NewCirculant(Value n, ReadOnlySpan<Value> jumps, long key)
    {
        var recipe = new Recipe(null, n, jumps);
        return (
            recipe,
            IsSearchable(n, jumps)
                ? new(recipe, key)
                : new(CayleyGraph.CirculantOf(n, [.. jumps]), new CirculantDefinition(n, [.. jumps]))
        );
    }

    // Equal arguments have equal keys, so most entries are passed over at a glance.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long KeyOf(Value first, ReadOnlySpan<Value> rest)
    {
        var key = first.Small;
        foreach (var argument in rest)
            key = unchecked(key * 1_000_003 + argument.Small);
        return key;
    }

    // Whether the arguments are valid machine integers, so that building the network can wait.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSearchable(Value n, ReadOnlySpan<Value> jumps)
    {
        if (n is not { IsSmall: true, Small: >= 1 and <= Limits.SearchOrder and var order })
            return false;
        foreach (var jump in jumps)
            if (!jump.IsSmall || (jump.Small <= 0 || jump.Small >= order) && jump.Small % order == 0)
                return false;
        return true;
    }

    /// <summary>The entry of this graph, or else the one that has gone unused longest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Entry Find(long key, LatticeFamily? family, Value first, ReadOnlySpan<Value> rest, out bool found)
    {
        found = false;
        ref var chosen = ref _entries[0];
        foreach (ref var entry in _entries.AsSpan())
            if (entry.Key == key && entry.Recipe is { } recipe && recipe.Is(family, first, rest))
            {
                chosen = ref entry;
                found = true;
                break;
            }
            else if (entry.LastUse < chosen.LastUse)
                chosen = ref entry;
        chosen.LastUse = ++_clock;
        return ref chosen;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsInVariable(CayleyGraph graph)
    {
        foreach (var value in evaluation.Slots)
            if (value.Payload == graph)
                return true;
        return false;
    }

    private record struct Entry(Recipe? Recipe, CayleyGraph? Graph, long Key, long LastUse);
}
