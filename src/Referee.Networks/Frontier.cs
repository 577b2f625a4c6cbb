using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// Breadth-first search that lists each sphere, for graphs whose spheres are thin. Two facts about abelian groups spare
/// most arcs. Steps commute, so some shortest path takes its jumps in the order given: an entry is extended only by the
/// jump that found it and by later ones. Jumps are tried in order, so each vertex is found by the earliest that can end
/// such a path. In an undirected graph negation is an automorphism that fixes 0, so a folded walk gives v and -v one
/// entry, and takes the later jumps in both directions.
/// </summary>
internal sealed class Frontier<TWalk, TVertex>
    where TWalk : struct, IWalk<TVertex>
    where TVertex : struct
{
    private const int SetUpCost = 10;
    private const int PlacesPerUnit = 128;

    private ulong[] _visited = [];
    private TVertex[] _sphere = new TVertex[64];
    private TVertex[] _next = new TVertex[64];

    // For each jump, how many entries of the sphere it or an earlier jump found; these come first.
    private int[] _ends = [];

    /// <summary>Finds the size of each sphere. A folded walk needs only one of each step and its inverse.</summary>
    public void Measure(TWalk walk, ReadOnlySpan<TVertex> jumps, SphereSizes spheres, WorkBudget? budget)
    {
        Start(walk, jumps.Length, budget);
        spheres.Restart();
        while (spheres.Reached < walk.Order && Advance(walk, jumps, budget) is { IsEmpty: false } sphere)
            spheres.Add(walk.CountVertices(sphere));
    }

    /// <summary>The distance to each vertex, or -1.</summary>
    public int[] Distances(TWalk walk, ReadOnlySpan<TVertex> jumps, WorkBudget? budget)
    {
        Start(walk, jumps.Length, budget);
        var distances = GC.AllocateUninitializedArray<int>(walk.Order);
        Array.Fill(distances, -1);
        distances[0] = 0;
        for (var distance = 1; Advance(walk, jumps, budget) is { IsEmpty: false } sphere; distance++)
            foreach (var vertex in sphere)
            {
                distances[walk.Number(vertex)] = distance;
                if (walk.IsFolded)
                    distances[walk.Number(walk.Negate(vertex))] = distance;
            }
        return distances;
    }

    private void Start(TWalk walk, int jumps, WorkBudget? budget)
    {
        budget?.Cancellation.ThrowIfCancellationRequested();
        // A search that is bound to run out should do so at once: a connected graph needs an arc for each entry.
        var least = walk.Cost(walk.IsFolded ? walk.Order / 2 : walk.Order - 1);
        if (budget is not null && least > budget.Remaining)
            budget.Spend(least);
        budget?.Spend(SetUpCost + walk.Places / PlacesPerUnit);
        var words = walk.Places / 64 + 1;
        if (_visited.Length < words)
            _visited = new ulong[words + words / 8];
        else
            Array.Clear(_visited, 0, words);
        if (_ends.Length < jumps)
            _ends = new int[jumps];
        _ends.AsSpan(0, jumps).Fill(1);
        (_visited[0], _sphere[0]) = (1, default);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<TVertex> Advance(TWalk walk, ReadOnlySpan<TVertex> jumps, WorkBudget? budget)
    {
        var (size, earlier) = (0, 0);
        for (var j = 0; j < jumps.Length; j++)
        {
            var arcs = _ends[j] + earlier;
            budget?.Spend(2 + walk.Cost(arcs));
            var room = Math.Min(size + arcs, walk.Places);
            if (_next.Length < room)
                Array.Resize(ref _next, room + room / 2);
            size = Extend(walk, _sphere.AsSpan(0, _ends[j]), jumps[j], size);
            size = ExtendInverses(walk, _sphere.AsSpan(0, earlier), jumps[j], size);
            (earlier, _ends[j]) = (walk.IsFolded ? _ends[j] : 0, size);
        }
        (_sphere, _next) = (_next, _sphere);
        return _sphere.AsSpan(0, size);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int Extend(TWalk walk, ReadOnlySpan<TVertex> entries, TVertex jump, int size)
    {
        ref var visited = ref MemoryMarshal.GetArrayDataReference(_visited);
        var next = _next;
        foreach (var vertex in entries)
            size = Visit(walk, walk.Add(vertex, jump), ref visited, next, size);
        return size;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int ExtendInverses(TWalk walk, ReadOnlySpan<TVertex> entries, TVertex jump, int size)
    {
        ref var visited = ref MemoryMarshal.GetArrayDataReference(_visited);
        var next = _next;
        foreach (var vertex in entries)
            size = Visit(walk, walk.Add(walk.Negate(vertex), jump), ref visited, next, size);
        return size;
    }

    // The entries of one jump are new or old in long runs, so the branch predicts well.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Visit(TWalk walk, TVertex vertex, ref ulong visited, TVertex[] next, int size)
    {
        unchecked
        {
            var place = walk.Place(vertex);
            ref var word = ref Unsafe.Add(ref visited, (uint)place >> 6);
            if ((word & 1UL << place) == 0)
            {
                word |= 1UL << place;
                next[size++] = vertex;
            }
            return size;
        }
    }
}
