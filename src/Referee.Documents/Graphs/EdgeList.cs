using Referee.Foundation;
using Referee.Language.Evaluating;
using Referee.Language.Graphs;

namespace Referee.Documents.Graphs;

/// <summary>The edges of a graph, made as they are read, in the order that graph6 and sparse6 need.</summary>
/// <param name="Edges">Each once, with <c>Low</c> below <c>High</c>, by <c>High</c> and then by <c>Low</c>.</param>
internal sealed record EdgeList(string Name, int Order, IEnumerable<(int Low, int High)> Edges)
{
    /// <exception cref="BudgetExceededException">The graph is past <see cref="Limits.ExportedItems"/>.</exception>
    public static EdgeList Of(GraphValue graph)
    {
        if (graph is not CayleyGraph { Network: var network })
        {
            var stored = graph.Stored(new Evaluation(0, WorkBudget.Unlimited));
            return Of(graph, stored.Order, stored.Neighbours);
        }
        var edges = network.Order * network.Degree / 2;
        if (network.Order + edges > Limits.ExportedItems)
            throw new BudgetExceededException(
                $"{network.Order:N0} vertices and {edges:N0} edges are too many to write: the limit is {Limits.ExportedItems:N0} in all"
            );
        var (group, row) = (network.Arithmetic, new int[network.Degree]);
        return Of(graph, group.Order, Neighbours);

        int[] Neighbours(int v)
        {
            for (var i = 0; i < row.Length; i++)
                row[i] = group.Add(v, group.Steps[i]);
            Array.Sort(row);
            return row;
        }
    }

    private static EdgeList Of(GraphValue graph, int order, Func<int, IReadOnlyList<int>> ascendingNeighbours)
    {
        return new($"{graph}", order, Walk());

        IEnumerable<(int, int)> Walk()
        {
            for (var v = 0; v < order; v++)
            {
                var row = ascendingNeighbours(v);
                for (var i = 0; i < row.Count && row[i] < v; i++)
                    yield return (row[i], v);
            }
        }
    }
}
