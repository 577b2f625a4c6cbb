namespace Referee.Solving.Colouring;

/// <summary>Seeded searches of limited length for better witnesses. Finding nothing proves nothing.</summary>
internal static class LocalSearch
{
    private const long WorkPerVertex = 4_000;
    private const long MostWork = 30_000_000;
    private const int TriesPerForcedMove = 400;

    /// <summary>A colouring with k colours, by tabu search from one with more.</summary>
    public static int[]? Recolour(int[][] adjacency, int[] start, int k, WorkBudget budget)
    {
        var (n, random) = (adjacency.Length, new SeededRandom(1));
        budget.Spend((long)n * k);
        var colours = Array.ConvertAll(start, colour => colour < k ? colour : random.Below(k));
        var (around, tabuUntil) = (new int[n, k], new int[n, k]);
        for (var v = 0; v < n; v++)
            foreach (var u in adjacency[v])
                around[u, colours[v]]++;
        var end = budget.Spent + Math.Min(MostWork, WorkPerVertex * n * k);
        for (var time = 1; budget.Spent < end; time++)
        {
            var (clashing, ties, move) = (0, 0, (Gain: int.MinValue, Vertex: 0, Colour: colours[0]));
            for (var v = 0; v < n; v++)
            {
                if (around[v, colours[v]] == 0)
                    continue;
                clashing++;
                for (var c = 0; c < k; c++)
                {
                    var gain = around[v, colours[v]] - around[v, c];
                    if (c == colours[v] || tabuUntil[v, c] > time || gain < move.Gain)
                        continue;
                    ties = gain > move.Gain ? 1 : ties + 1;
                    move = random.Below(ties) == 0 ? (gain, v, c) : move;
                }
            }
            if (clashing == 0)
                return colours;
            budget.Spend(1 + (n + clashing * k + adjacency[0].Length) / 2);
            var old = colours[move.Vertex];
            (colours[move.Vertex], tabuUntil[move.Vertex, old]) = (
                move.Colour,
                time + random.Below(10) + clashing * 3 / 5
            );
            foreach (var u in adjacency[move.Vertex])
            {
                around[u, old]--;
                around[u, move.Colour]++;
            }
        }
        return null;
    }

    /// <summary>The largest independent set met on a walk that adds or swaps a vertex, and now and then forces one in.</summary>
    public static int[] Enlarge(int[][] adjacency, int[] start, WorkBudget budget)
    {
        var (n, random, best, size) = (adjacency.Length, new SeededRandom(1), start, 0);
        var (inside, around) = (new bool[n], new int[n]);
        void Flip(int v)
        {
            budget.Spend(1 + adjacency[v].Length / 2);
            var change = (inside[v] = !inside[v]) ? 1 : -1;
            size += change;
            foreach (var u in adjacency[v])
                around[u] += change;
        }
        Array.ForEach(start, Flip);
        for (var end = budget.Spent + Math.Min(MostWork, WorkPerVertex * n); budget.Spent < end; budget.Spend(1))
        {
            var v = random.Below(n);
            if (inside[v] || (around[v] > 1 && random.Below(TriesPerForcedMove) > 0))
                continue;
            foreach (var u in adjacency[v])
                if (inside[u])
                    Flip(u);
            Flip(v);
            if (size > best.Length)
            {
                budget.Spend(n);
                best = [.. Enumerable.Range(0, n).Where(u => inside[u])];
            }
        }
        return best;
    }
}
