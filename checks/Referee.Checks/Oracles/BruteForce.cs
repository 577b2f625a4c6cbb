using Referee.Oracles;

namespace Referee.Checks.Oracles;

/// <summary>The definitions, tried on every candidate. Only for tiny graphs.</summary>
internal static class BruteForce
{
    public static IEnumerable<(int Tail, int Head)> Arcs(OracleGraph graph) =>
        Enumerable.Range(0, graph.Order).SelectMany(graph.Neighbours, (tail, head) => (tail, head));

    public static IEnumerable<int[]> Isomorphisms(OracleGraph g, OracleGraph h) =>
        Sequences(g.Order, h.Order, (map, next) =>
            map.Index()
                .All(earlier =>
                    earlier.Item != next
                    && g.AreAdjacent(earlier.Index, map.Length) == h.AreAdjacent(earlier.Item, next)
                )
        );

    public static IEnumerable<int[]> Maps(OracleGraph g, OracleGraph h) => Sequences(g.Order, h.Order, (_, _) => true);

    /// <summary>Tries the maps that preserve edges and keep apart any two vertices with a common neighbour.</summary>
    public static bool HasCover(OracleGraph g, OracleGraph h) =>
        Sequences(g.Order, h.Order, (map, next) =>
                g.Neighbours(map.Length)
                    .All(v =>
                        (v > map.Length || h.AreAdjacent(map[v], next))
                        && g.Neighbours(v).All(w => w >= map.Length || map[w] != next)
                    )
            )
            .Any(map => IsCover(g, h, map));

    public static bool IsCover(OracleGraph g, OracleGraph h, int[] map) =>
        map.Distinct().Count() == h.Order
        && map.Index().All(v => g.Neighbours(v.Index).Select(w => map[w]).Order().SequenceEqual(h.Neighbours(v.Item)));

    public static bool IsHamiltonian(OracleGraph graph) =>
        graph.Order >= 3
        && Sequences(graph.Order, graph.Order, (path, next) =>
                path is [] ? next == 0 : !path.Contains(next) && graph.AreAdjacent(path[^1], next)
            )
            .Any(path => graph.AreAdjacent(path[^1], 0));

    public static bool IsArcTransitive(OracleGraph graph, IEnumerable<int[]> elements) =>
        Arcs(graph)
            .Take(1)
            .All(arc => elements.Select(map => (map[arc.Tail], map[arc.Head])).ToHashSet().SetEquals(Arcs(graph)));

    /// <summary>Every element of the group that the permutations generate.</summary>
    public static List<int[]> Closure(int degree, int[][] generators)
    {
        List<int[]> elements =
        [
            [.. Enumerable.Range(0, degree)],
        ];
        HashSet<string> seen = [string.Join(' ', elements[0])];
        for (var i = 0; i < elements.Count; i++)
            foreach (var generator in generators)
                if (
                    Array.ConvertAll(elements[i], point => generator[point]) is var product
                    && seen.Add(string.Join(' ', product))
                )
                    elements.Add(product);
        return elements;
    }

    private static IEnumerable<int[]> Sequences(int length, int values, Func<int[], int, bool> mayFollow) =>
        length == 0
            ?
            [
                [],
            ]
            : Sequences(length - 1, values, mayFollow)
                .SelectMany(start =>
                    Enumerable
                        .Range(0, values)
                        .Where(next => mayFollow(start, next))
                        .Select(next => (int[])[.. start, next])
                );
}
