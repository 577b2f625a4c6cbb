using FsCheck;
using FsCheck.Fluent;
using Referee.Foundation;
using Referee.Oracles;

namespace Referee.Checks.Oracles;

/// <summary>Named graphs, ways to combine them, and seeded random ones.</summary>
internal static class Specimens
{
    public static OracleGraph Petersen => GeneralisedPetersen(5, 2);

    public static OracleGraph Shrikhande => OracleGraph.EisensteinJacobi(4, 0);

    public static OracleGraph Rook => Where(16, (u, v) => u / 4 == v / 4 || u % 4 == v % 4);

    public static Gen<SeededRandom> Seeds =>
        Gen.Choose(0, int.MaxValue - 1).Select(seed => new SeededRandom((ulong)seed));

    public static OracleGraph Circulant(int n, params long[] jumps) => OracleGraph.Circulant(n, jumps);

    /// <summary>The graph of a relation, which is asked about each pair once, the smaller vertex first.</summary>
    public static OracleGraph Where(int n, Func<int, int, bool> adjacent)
    {
        var rows = Enumerable.Range(0, n).Select(_ => new List<int>()).ToArray();
        for (var v = 0; v < n; v++)
        for (var u = 0; u < v; u++)
            if (adjacent(u, v))
            {
                rows[u].Add(v);
                rows[v].Add(u);
            }
        return OracleGraph.FromNeighbours(n, v => rows[v]);
    }

    public static OracleGraph Complete(int n) => Where(n, (_, _) => true);

    public static OracleGraph Bipartite(int left, int right) => Where(left + right, (u, v) => u < left && v >= left);

    public static OracleGraph Hypercube(int dimension) => Where(1 << dimension, (u, v) => int.IsPow2(u ^ v));

    public static OracleGraph GeneralisedPetersen(int n, int k) =>
        OracleGraph.FromNeighbours(2 * n, v =>
            v < n ? [(v + 1) % n, (v + n - 1) % n, v + n] : [n + (v + k) % n, n + (v - k) % n, v - n]
        );

    public static OracleGraph Union(params OracleGraph[] parts) =>
        parts.Aggregate(
            (g, h) =>
                OracleGraph.FromNeighbours(g.Order + h.Order, v =>
                    v < g.Order ? g.Neighbours(v) : h.Neighbours(v - g.Order).Select(w => w + g.Order)
                )
        );

    public static OracleGraph Lexicographic(OracleGraph outer, OracleGraph inner) =>
        Where(outer.Order * inner.Order, (u, v) =>
            u % outer.Order == v % outer.Order
                ? inner.AreAdjacent(u / outer.Order, v / outer.Order)
                : outer.AreAdjacent(u % outer.Order, v % outer.Order)
        );

    /// <summary>Every set of jumps from 1 to n/2.</summary>
    public static IEnumerable<long[]> JumpSets(int n) =>
        Enumerable
            .Range(0, 1 << (n / 2))
            .Select(set =>
                Enumerable
                    .Range(1, n / 2)
                    .Where(jump => (set >> (jump - 1)) % 2 == 1)
                    .Select(jump => (long)jump)
                    .ToArray()
            );

    public static IEnumerable<OracleGraph> Circulants(int n) => JumpSets(n).Select(jumps => Circulant(n, jumps));

    public static int[] Shuffled(this SeededRandom random, int n) =>
        [.. Enumerable.Range(0, n).OrderBy(_ => random.Next())];

    public static OracleGraph Graph(this SeededRandom random, int n)
    {
        var density = 2 + random.Below(7);
        return Where(n, (_, _) => random.Below(10) < density);
    }

    public static OracleGraph Relabelled(this SeededRandom random, OracleGraph graph) =>
        graph.Quotient(random.Shuffled(graph.Order));

    /// <summary>A cover made by joining the fibres over each edge with a random matching.</summary>
    public static OracleGraph Lift(this SeededRandom random, OracleGraph graph, int fold)
    {
        var matchings = BruteForce.Arcs(graph).ToDictionary(arc => arc, _ => random.Shuffled(fold));
        return Where(graph.Order * fold, (u, v) =>
            matchings.TryGetValue((u / fold, v / fold), out var matching) && matching[u % fold] == v % fold
        );
    }
}
