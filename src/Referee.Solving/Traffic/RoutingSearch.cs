namespace Referee.Solving.Traffic;

/// <summary>
/// Looks for a routing of a given load. It rounds the fractional optimum to a routing that treats all sources alike,
/// and where that cannot be balanced it tells more and more classes of sources apart.
/// </summary>
internal sealed class RoutingSearch(
    Network network,
    FractionalRouting fractional,
    bool ofEdges,
    bool minimal,
    WorkBudget budget
)
{
    private const int MostAttempts = 24;
    private const int RestartedPaths = 6_000;
    private const int MostPaths = 20_000;

    private readonly SmallGroup _group = network.Arithmetic;
    private readonly SeededRandom _random = new(1);

    /// <summary>The best routing found with a load below the known one.</summary>
    public Detours? Find(Bounds known)
    {
        LightestPaths[] guides = [fractional.Best, .. fractional.Mixture.Select(part => part.Paths)];
        var steps = guides.Max(paths => paths.Length);
        if (steps > Limits.RoutingSteps)
            return null;
        var mostClasses =
            steps * _group.Order > Limits.UnevenRoutingSteps
                ? 1
                : Math.Clamp(MostPaths / _group.Order, 1, _group.Order);
        var least = known.Upper;
        Detours? best = null;
        foreach (var classes in SourceClasses.Of(network, mostClasses, budget))
        {
            var paths = classes.Count * _group.Order;
            for (var attempt = 0; attempt < Math.Clamp(RestartedPaths / paths, 2, MostAttempts); attempt++)
            {
                budget.Spend(steps * (4 + classes.Count) + 20L * _group.Order);
                int[][][] start = [.. Enumerable.Repeat(Rounded(), classes.Count)];
                var balancer = new LoadBalancer(_group, classes, guides, ofEdges, known.Lower, start, _random);
                var (load, words) = balancer.Anneal(heat: attempt % 3, stray: !minimal && attempt % 2 == 1, budget);
                if (load < least)
                    (least, best) = (load, new(classes, words));
                if (least == known.Lower)
                    return best;
            }
        }
        return best;
    }

    // Words are drawn for one difference of each orbit of the rotation, so that full orbits load its steps evenly.
    private int[][] Rounded()
    {
        var (parts, words) = (fractional.Mixture, new int[_group.Order][]);
        var given = new int[parts.Count];
        var turned = Array.ConvertAll(_group.Steps.ToArray(), step => _group.Steps.BinarySearch(Turn(step)));
        foreach (var first in Enumerable.Range(0, words.Length).Where(v => words[v] is null))
        {
            var part = Enumerable.Range(0, parts.Count).MaxBy(p => parts[p].Share / (given[p] + 0.5));
            given[part]++;
            List<int> word = [];
            parts[part].Paths.Draw(first, _random, word);
            for (var v = first; words[v] is null; v = Turn(v), word = word.ConvertAll(step => turned[step]))
                words[v] = [.. word];
        }
        return words;
    }

    // The product with rho or i in a ring, and otherwise with -1.
    private int Turn(int v)
    {
        if (network.Description.Ideal is not { } ideal)
            return _group.Negate(v);
        var point = network.Description.Group.Point(v);
        var (x, y) = ideal.Turn(point[0], point[1]);
        return _group.Number((int)x, (int)y);
    }
}
