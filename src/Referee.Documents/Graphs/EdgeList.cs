using Referee.Foundation;
using Referee.Language.Evaluating;
using Referee.Language.Graphs;

namespace Referee.Documents.Graphs;

/// <summary>The edges or arcs of a graph, made as they are read.</summary>
/// <param name="Neighbours">Those of a vertex, ascending, in a list that the next call may overwrite.</param>
internal sealed record EdgeList(string Name, int Order, bool IsDirected, Func<int, IReadOnlyList<int>> Neighbours)
{
    /// <summary>Every arc, by its tail and then by its head. An edge is an arc each way.</summary>
    public IEnumerable<(int From, int To)> Arcs
    {
        get
        {
            for (var v = 0; v < Order; v++)
            {
                var row = Neighbours(v);
                for (var i = 0; i < row.Count; i++)
                    yield return (v, row[i]);
            }
        }
    }

    /// <summary>Each edge of an undirected graph once, by its higher end and then by its lower, as graph6 and sparse6 need.</summary>
    public IEnumerable<(int Low, int High)> Edges
    {
        get
        {
            for (var v = 0; v < Order; v++)
            {
                var row = Neighbours(v);
                for (var i = 0; i < row.Count && row[i] < v; i++)
                    yield return (row[i], v);
            }
        }
    }

    /// <exception cref="BudgetExceededException">The graph is past <see cref="Limits.ExportedItems"/>.</exception>
    public static EdgeList Of(GraphValue graph)
    {
        if (graph is not CayleyGraph { Network: var network })
        {
            var stored = graph.Stored(new Evaluation(0, WorkBudget.Unlimited));
            return new($"{graph}", stored.Order, stored.IsDirected, stored.Neighbours);
        }
        var edges = network.Order * network.Degree / (network.IsDirected ? 1 : 2);
        if (network.Order + edges > Limits.ExportedItems)
            throw new BudgetExceededException(
                $"{network.Order:N0} vertices and {edges:N0} edges are too many to write: the limit is {Limits.ExportedItems:N0} in all"
            );
        var (group, row) = (network.Arithmetic, new int[network.Degree]);
        return new($"{graph}", group.Order, network.IsDirected, Row);

        int[] Row(int v)
        {
            for (var i = 0; i < row.Length; i++)
                row[i] = group.Add(v, group.Steps[i]);
            Array.Sort(row);
            return row;
        }
    }
}
