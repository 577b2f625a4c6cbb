namespace Referee.Oracles;

/// <summary>The checks of input and of size that the oracles have in common.</summary>
internal static class Require
{
    public static int Order(BigInteger order)
    {
        if (order < 1)
            throw new UndefinedException($"the number of vertices must be at least 1, not {order}");
        if (order > Limits.StoredOrder)
            throw new BudgetExceededException(
                $"the oracles store at most {Limits.StoredOrder:N0} vertices, not {order:N0}"
            );
        return (int)order;
    }

    public static void Entries(long count, string what)
    {
        if (count > Limits.StoredEntries)
            throw new BudgetExceededException($"the oracles store at most {Limits.StoredEntries:N0} {what}");
    }

    public static int Vertex(int vertex, int order) =>
        vertex >= 0 && vertex < order
            ? vertex
            : throw new UndefinedException($"{vertex} is not a vertex: they run from 0 to {order - 1}");
}
