using System.Collections.Concurrent;

namespace Referee.Solving.Traffic;

/// <summary>
/// Remembers the one fact that starts all four indices of a network, since many claims ask about the same graphs. It is
/// charged each time what it first cost, so that the memory cannot change a result.
/// </summary>
internal static class FirstRoutings
{
    // At about 14 bytes each.
    private const int RememberedVertices = 4_000_000;

    private static readonly ConcurrentDictionary<string, (CheckedFact Fact, long Work)> Known = new();
    private static long _vertices;

    public static CheckedFact Of(Network network, WorkBudget budget, Func<CheckedFact> find)
    {
        if (Known.TryGetValue($"{network}", out var known))
        {
            budget.Spend(known.Work);
            return known.Fact;
        }
        var (before, fact) = (budget.Spent, find());
        if (Interlocked.Add(ref _vertices, (long)network.Order + 100) > RememberedVertices)
        {
            Known.Clear();
            Interlocked.Exchange(ref _vertices, (long)network.Order);
        }
        Known[$"{network}"] = (fact, budget.Spent - before);
        return fact;
    }
}
