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
    public static bool? Isomorphic(Evaluation evaluation, GraphValue g, GraphValue h)
    {
        if (
            !ValueOrder.AreEqual(g.Order, h.Order)
            || !ValueOrder.AreEqual(g.EdgeCount(evaluation), h.EdgeCount(evaluation))
        )
            return false;
        if (g is not CayleyGraph first || h is not CayleyGraph second)
            return null;
        if (Multipliers.FindIsomorphism(first.Network, second.Network, evaluation.Budget) is not null)
            return true;
        return g.Spheres(evaluation).SequenceEqual(h.Spheres(evaluation)) ? null : false;
    }

    public static bool? Covers(Evaluation evaluation, GraphValue g, GraphValue h)
    {
        if (ValueOrder.Compare(g.Order, h.Order) <= 0)
            return Isomorphic(evaluation, g, h);
        if (g is not CayleyGraph { Network: var above } || h is not CayleyGraph { Network: var below })
            return null;
        // Over a connected graph all fibres have one size.
        if (above.Degree != below.Degree || below.IsConnected && !(above.Order % below.Order).IsZero)
            return false;
        return Multipliers.FindCover(above, below, evaluation.Budget) is null ? null : true;
    }

    // The translations are transitive on vertices, so it is enough that the steps are one orbit.
    public static bool? ArcTransitive(Evaluation evaluation, GraphValue g, GraphValue _)
    {
        if (g is not CayleyGraph { Network: { IsConnected: true, ConnectionSet: [var step, ..] } network })
            return null;
        var orbit = Multipliers.Stabiliser(network, evaluation.Budget).Select(map => map.Apply(step)).Distinct();
        return orbit.Count() == network.Degree ? true : null;
    }
}
