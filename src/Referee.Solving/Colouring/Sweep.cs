using System.Runtime.InteropServices;
using Referee.Kernel;

namespace Referee.Solving.Colouring;

/// <summary>
/// Branch and bound over the vertices in a fixed order, merging branches that rule out the same later vertices. It
/// follows the kernel's rule "sweep" within that rule's limits, and also remembers the sets, to give a witness.
/// </summary>
internal static class Sweep
{
    // One visit here and its repetition in the kernel.
    private const int WorkPerVisit = 20;

    /// <summary>A largest independent set if it is past the bound, else an empty one; null if the sweep is too large.</summary>
    public static int[]? Beyond(int bound, int[][] adjacency, int[] order, int layer, WorkBudget budget)
    {
        if (Masks(adjacency, order) is not { } masks)
            return null;
        Dictionary<UInt128, Chosen?> branches = new() { [0] = null },
            next = [];
        for (int done = 1, visits = 0; done <= order.Length; done++)
        {
            visits += branches.Count;
            if (branches.Count > Colourings.MostStates || visits > Colourings.MostVisits)
                return null;
            budget.Spend((long)WorkPerVisit * branches.Count);
            var least = ((bound + 1L) * (done - done % layer) + order.Length - 1) / order.Length;
            Branch(branches, next, order[done - 1], masks[done - 1], (int)least);
            (branches, next) = (next, branches);
            next.Clear();
        }
        List<int> set = [];
        for (var chosen = branches.GetValueOrDefault(UInt128.Zero); chosen is not null; chosen = chosen.Earlier)
            set.Add(chosen.Vertex);
        return [.. set];
    }

    private static void Branch(
        Dictionary<UInt128, Chosen?> branches,
        Dictionary<UInt128, Chosen?> next,
        int vertex,
        (UInt128 Own, UInt128 Later) mask,
        int least
    )
    {
        foreach (var (barred, chosen) in branches)
        {
            var size = chosen?.Size ?? 0;
            if (size >= least)
            {
                ref var without = ref CollectionsMarshal.GetValueRefOrAddDefault(next, barred & ~mask.Own, out _);
                without = without?.Size >= size ? without : chosen;
            }
            if (size + 1 >= least && (barred & mask.Own) == 0)
            {
                ref var with = ref CollectionsMarshal.GetValueRefOrAddDefault(next, barred | mask.Later, out _);
                with = with?.Size > size ? with : new(vertex, size + 1, chosen);
            }
        }
    }

    // A vertex holds a bit from the turn of its first neighbour until its own.
    private static List<(UInt128 Own, UInt128 Later)>? Masks(int[][] adjacency, int[] order)
    {
        var (held, passed, taken) = (new UInt128[order.Length], new bool[order.Length], UInt128.Zero);
        List<(UInt128, UInt128)> masks = [];
        foreach (var v in order)
        {
            var later = UInt128.Zero;
            foreach (var u in adjacency[v].Where(u => !passed[u]))
            {
                if (held[u] == 0 && taken == UInt128.MaxValue)
                    return null;
                if (held[u] == 0)
                    taken |= held[u] = ~taken & (taken + 1);
                later |= held[u];
            }
            masks.Add((held[v], later));
            (passed[v], taken) = (true, taken & ~held[v]);
        }
        return masks;
    }

    private sealed class Chosen(int vertex, int size, Chosen? earlier)
    {
        public int Vertex => vertex;

        public int Size => size;

        public Chosen? Earlier => earlier;
    }
}
