namespace Referee.Oracles;

/// <summary>The limit on validators that keep something for each ordered pair of vertices.</summary>
internal static class AllPairs
{
    public static int Order(OracleGraph graph) =>
        graph.Order <= Limits.AllPairsOrder
            ? graph.Order
            : throw new BudgetExceededException(
                $"a gossip or a routing is checked row by row on at most {Limits.AllPairsOrder:N0} vertices, not {graph.Order:N0}"
            );
}
