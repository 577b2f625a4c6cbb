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
    private const int Rounds = 400;
    private const int FewestMoves = 50;
    private const int MostPaths = 20_000;

    private readonly SmallGroup _group = network.Arithmetic;

    /// <summary>The best routing found with a load below the known one, as the words of each class of sources.</summary>
    public (SourceClasses Classes, int[][][] Words)? Find(Bounds known)
    {
        var steps = fractional.Mixture.Select(part => part.Paths.Length).Append(fractional.Best.Length).Max();
        if (steps > Limits.RoutingSteps)
            return null;
        var mostClasses =
            steps * _group.Order > Limits.UnevenRoutingSteps
                ? 1
                : Math.Clamp(MostPaths / _group.Order, 1, _group.Order);
        budget.Spend(4 * steps);
        var (words, least) = (Rounded(), known.Upper);
        (SourceClasses, int[][][])? best = null;
        foreach (var classes in SourceClasses.Of(network, mostClasses, budget))
        {
            budget.Spend(steps * classes.Count);
            var balancer = new LoadBalancer(_group, classes, fractional, ofEdges, known.Lower, words);
            var moves = Math.Max(FewestMoves, classes.Count * _group.Order / 4);
            for (var round = 0; round < Rounds; round++)
            {
                balancer.Run(moves, stray: !minimal && 2 * round >= Rounds, budget);
                if (balancer.Load < least)
                    (least, best) = (balancer.Load, (classes, balancer.Words));
                if (least == known.Lower)
                    return best;
                if (classes.Count == 1 && 2 * round + 2 == Rounds)
                    words = balancer.Words[0];
            }
        }
        return best;
    }

    private int[][] Rounded()
    {
        var (random, parts) = (new SeededRandom(1), fractional.Mixture);
        var given = new int[parts.Count];
        return
        [
            .. Enumerable
                .Range(0, _group.Order)
                .Select(v =>
                {
                    var part = Enumerable.Range(0, parts.Count).MaxBy(p => parts[p].Share / (given[p] + 0.5));
                    given[part]++;
                    List<int> word = [];
                    parts[part].Paths.Draw(v, random, word);
                    return word.ToArray();
                }),
        ];
    }
}
