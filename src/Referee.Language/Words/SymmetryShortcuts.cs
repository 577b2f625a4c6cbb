using Referee.Language.Evaluating;
using Referee.Language.Graphs;
using Referee.Networks;

namespace Referee.Language.Words;

/// <summary>
/// Cuts short the search for a map, by a homomorphism that does the job or by an invariant that rules one out. Null
/// means that neither was found.
/// </summary>
internal static class SymmetryShortcuts
{
    private const long MostWork = 2_000_000;

    public static bool? Isomorphic(Evaluation evaluation, GraphValue g, GraphValue h)
    {
        if (
            !ValueOrder.AreEqual(g.Order, h.Order)
            || !ValueOrder.AreEqual(g.EdgeCount(evaluation), h.EdgeCount(evaluation))
        )
            return false;
        if (g is not CayleyGraph first || h is not CayleyGraph second)
            return null;
        if (
            Finds(evaluation, first, budget =>
                Multipliers.FindIsomorphism(first.Network, second.Network, budget) is not null
            )
        )
            return true;
        return g.Spheres(evaluation).SequenceEqual(h.Spheres(evaluation)) ? null : false;
    }

    public static bool? Covers(Evaluation evaluation, GraphValue g, GraphValue h)
    {
        if (ValueOrder.Compare(g.Order, h.Order) <= 0)
            return Isomorphic(evaluation, g, h);
        if (g is not CayleyGraph { Network: var above } cover || h is not CayleyGraph { Network: var below })
            return null;
        // Over a connected graph all fibres have one size.
        if (above.Degree != below.Degree || below.IsConnected && !(above.Order % below.Order).IsZero)
            return false;
        return Finds(evaluation, cover, budget => Multipliers.FindCover(above, below, budget) is not null)
            ? true
            : null;
    }

    // The translations are transitive on vertices, so it is enough that the steps are one orbit.
    public static bool? ArcTransitive(Evaluation evaluation, GraphValue g, GraphValue _)
    {
        if (g is not CayleyGraph graph)
            return null;
        return Finds(evaluation, graph, budget => Multipliers.AreStepsAlike(graph.Network, budget)) ? true : null;
    }

    // In a group that is not cyclic, many steps can take exponential time to rule out, where the oracle would be quick.
    private static bool Finds(Evaluation evaluation, CayleyGraph graph, Func<WorkBudget, bool> search)
    {
        var budget = evaluation.Budget;
        if (graph.IsCyclic || graph.Size > Limits.StoredOrder || budget.Remaining <= MostWork)
            return search(budget);
        var allowance = new WorkBudget(MostWork, budget.Cancellation);
        try
        {
            return search(allowance);
        }
        catch (BudgetExceededException)
        {
            return false;
        }
        finally
        {
            budget.Spend(allowance.Spent);
        }
    }
}
