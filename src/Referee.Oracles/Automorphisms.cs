using Referee.Oracles.Symmetry;

namespace Referee.Oracles;

/// <summary>The full automorphism group of a graph.</summary>
public static class Automorphisms
{
    public static BigInteger Count(OracleGraph graph, WorkBudget? budget = null) => Search(graph, budget).GroupOrder;

    /// <summary>Fewer generators than vertices; none if the identity is the only automorphism.</summary>
    public static IReadOnlyList<int[]> Generators(OracleGraph graph, WorkBudget? budget = null)
    {
        var generators = new List<int[]>();
        Search(graph, budget, Keep);
        return generators;

        void Keep(int[] generator)
        {
            budget?.Spend(graph.Order / 8);
            generators.Add(generator);
            Require.Entries((long)generators.Count * graph.Order, "entries of permutations");
        }
    }

    /// <summary>Whether automorphisms take any arc to any other; true of a graph with no edge.</summary>
    public static bool IsArcTransitive(OracleGraph graph, WorkBudget? budget = null) =>
        Search(graph, budget).ArcOrbitSize == 2L * graph.EdgeCount;

    public static bool IsVertexTransitive(OracleGraph graph, WorkBudget? budget = null) =>
        Search(graph, budget).VertexOrbitSize == graph.Order;

    private static AutomorphismSearch Search(
        OracleGraph graph,
        WorkBudget? budget,
        Action<int[]>? onGenerator = null
    ) => new(graph, [], budget ?? WorkBudget.Unlimited, onGenerator);
}
