using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// The spanning tree T_0 of Thomson and Zhou's Section 5D, with its routing (19) and the gossip of Algorithm 2. Each
/// vertex of the sector Y beyond distance 1 takes a parent in Y one step nearer to 0, and H rotates that arc.
/// </summary>
public sealed class FrobeniusTree
{
    private const int CostPerVertex = 6;
    private readonly Network _network;
    private readonly int[] _parent;
    private readonly int[] _time;

    private FrobeniusTree(Network network, int[] parent, int[] time) =>
        (_network, _parent, _time) = (network, parent, time);

    /// <summary>The routing (19), along the translates of the tree.</summary>
    public TreeRouting Routing => new(_network, _parent);

    /// <summary>Algorithm 2: a step for each set A_(t,l), in order of t, and of l as Algorithm 1 met the vertices.</summary>
    public GossipScheme Gossip => new(_network, _time, _parent);

    /// <summary>The tree whose parents are drawn at random from a seed.</summary>
    public static FrobeniusTree Build(FrobeniusCirculant circulant, ulong seed = 0, WorkBudget? budget = null)
    {
        var random = new SeededRandom(seed);
        return Build(circulant, (_, candidates) => candidates[random.Below(candidates.Count)], budget);
    }

    /// <summary>The tree of any choice of parents, in time and memory proportional to the order.</summary>
    /// <param name="choose">Given a vertex of Y and its possible parents, ascending, returns one of them.</param>
    /// <exception cref="UndefinedException">A vertex has no possible parent, or the choice is not one.</exception>
    public static FrobeniusTree Build(
        FrobeniusCirculant circulant,
        Func<int, IReadOnlyList<int>, int> choose,
        WorkBudget? budget = null
    )
    {
        var cells = DistanceDiagram.Build(circulant, budget).Cells;
        var (group, a) = (circulant.Graph.Arithmetic, (long)circulant.Root);
        var n = group.Order;
        budget?.Spend((long)CostPerVertex * n);
        var distance = Search.Distances(circulant.Graph, budget);
        int[] sector = [.. cells.Select(cell => (int)((cell.I + cell.J * a) % n)).OrderBy(v => distance[v])];
        var inSector = new bool[n];
        foreach (var v in sector)
            inSector[v] = true;

        var (parent, time, step) = (new int[n], new int[n], 0);
        foreach (var v in sector)
        {
            var (tail, head) = (distance[v] == 1 ? 0 : ParentOf(v), v);
            step++;
            for (var k = 0; k < 6; k++, (tail, head) = ((int)(tail * a % n), (int)(head * a % n)))
                (parent[head], time[head]) = (tail, step);
        }
        return new(circulant.Graph, parent, time);

        int ParentOf(int v)
        {
            var candidates = new List<int>();
            foreach (var jump in group.Steps)
                if (group.Add(v, jump) is var u && inSector[u] && distance[u] == distance[v] - 1)
                    candidates.Add(u);
            candidates.Sort();
            if (candidates.Count == 0)
                throw new UndefinedException($"{v} has no neighbour in the sector that is nearer to 0");
            var chosen = choose(v, candidates);
            return candidates.Contains(chosen)
                ? chosen
                : throw new UndefinedException(
                    $"the parent of {v} must be one of {string.Join(", ", candidates)}, not {chosen}"
                );
        }
    }
}
