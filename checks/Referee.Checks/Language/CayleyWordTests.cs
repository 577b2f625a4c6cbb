using Referee.Foundation;
using Referee.Language.Graphs;
using Referee.Language.Values;
using Referee.Language.Words;
using Referee.Networks;
using static Referee.Checks.Language.Examples;

namespace Referee.Checks.Language;

/// <summary>The words <c>Cayley</c> and <c>DirectedCirculant</c>, and what the other words make of their graphs.</summary>
public static class CayleyWordTests
{
    private const string Torus = "Cayley([3, 4], [[1, 0], [0, 1]])";
    private const string Cube = "Cayley([2, 2, 2], [[1, 0, 0], [0, 1, 0], [0, 0, 1]])";
    private const string Loop = "DirectedCirculant(7, [1, 2])";

    // Reversed(n) is written with the arcs v -> v + 1, and Transposed(m, n) with the periods [m, n].
    private static readonly Vocabulary WithFaults = Vocabulary.Standard.With(
        new Word("Reversed(n: number) -> graph", "", (_, a) =>
            Value.Wrap(
                new CayleyGraph(
                    CayleyNetwork.DirectedCirculant(a[0].ToInteger(), [-1]),
                    new CirculantDefinition(a[0], [1], isDirected: true)
                )
            )
        ),
        new Word("Transposed(m: number, n: number) -> graph", "", (_, a) => Value.Wrap(
                new CayleyGraph(
                    CayleyNetwork.Of(
                        [a[1].ToInteger(), a[0].ToInteger()],
                        [
                            [0, 1],
                        ]
                    ),
                    new ProductDefinition(Value.List([a[0], a[1]]), Value.List([Value.List([(Value)0, 1])]))
                )
            ))
    );

    public static Test Tests =>
        Group(
            "Language/Cayley",
            [
                Table(
                    "a product is printed by its shortest steps, and with one factor as a circulant",
                    """
                    Cayley([3, 4], [[0, -1], [4, 0], [2, 0], [3, 2]])  # Cayley([3, 4], [[1, 0], [0, 1], [0, 2]])
                    Cayley([8], [[-1], [12]])  # Circulant(8, [1, 4])
                    Cayley([1, 1], [])  # Cayley([1, 1], [])
                    DirectedCirculant(7, [-1, 8, 1])  # DirectedCirculant(7, [1, 6])
                    """
                ),
                Table(
                    "bad periods and steps are errors",
                    """
                    Cayley([], [])  # error: needs at least one period
                    Cayley([3, 0], [])  # error: a period must be at least 1, not 0
                    Cayley([-3, -4], [])  # error: a period must be at least 1, not -3
                    Cayley([0], [])  # error: at least 1, not 0
                    Cayley([3, 1/2], [])  # error: is not an integer
                    Cayley([3, 4], [[1, 1/2]])  # error: is not an integer
                    Cayley([3, 4], [[1]])  # error: the step [1] needs one coordinate for each of the periods [3, 4]
                    Cayley([3], [[1, 1]])  # error: needs one coordinate for each
                    Cayley([3, 4], [[3, -8]])  # error: the step [3, -8] is 0 modulo [3, 4]
                    Cayley(list(i in 1..65: 2), [])  # error: past the limit of 64
                    DirectedCirculant(0, [])  # error: at least 1, not 0
                    DirectedCirculant(7, [1, -14])  # error: the jump -14 is 0 modulo 7
                    """
                ),
                Truths(
                    "vertices are numbered with the first coordinate fastest",
                    $"""
                    vertex({Torus}, (-1, 6)) == 8 and position({Torus}, 8) == (2, 2)
                    neighbours({Torus}, (0, 0)) == [1, 2, 3, 9] and neighbours({Cube}, 5) == [1, 4, 7]
                    let G = Cayley([6, 1], [[2, 5]]): vertex(G, -1) == 5 and jumps(G) == [2] and position(G, 7) == (1, 0)
                    let G = Cayley([6, 1, 1], [[2, 5, 0]]): vertex(G, 13) == 1 and same_graph(G, Circulant(6, [2]))
                    same_graph(Cayley([1, 5], [[0, 2]]), Circulant(5, [2])) and same_graph(Cayley([3, 3], [[1, 0], [0, 1]]), Gaussian(3, 0))
                    not same_graph(Cayley([2, 2], [[1, 0]]), Cayley([2, 2], [[0, 1]])) and not same_graph(Cayley([2, 3], [[0, 1]]), Cayley([3, 2], [[1, 0]]))
                    let G = Cayley([10^20, 10^20], [[1, 1]]): neighbours(G, (0, -1)) == [1, 10^40 - 10^20 - 1] and edge_count(G) == 10^40
                    """
                ),
                Table(
                    "a vertex must be named as its group allows",
                    $"""
                    vertex({Torus}, 12)  # error: 12 is not a vertex
                    vertex(Cayley([1, 5], [[0, 2]]), -1)  # error: -1 is not a vertex
                    vertex({Torus}, rho)  # error: is an Eisenstein-Jacobi integer
                    vertex({Cube}, (0, 1))  # error: not pairs of coordinates
                    vertex({Loop}, (0, 1))  # error: not pairs of coordinates
                    position(Cayley([6, 1, 1], []), 0)  # error: not pairs of coordinates
                    position(Cayley([6], []), 0)  # error: not pairs of coordinates
                    is_isomorphism({Cube}, {Cube}, (x, y) -> x)  # error: not pairs of coordinates
                    jumps({Torus})  # error: has no jumps
                    """
                ),
                Truths(
                    "tori and cubes have their known distances",
                    $"""
                    all(m in 3..9, n in 3..9: diameter(Cayley([m, n], [[1, 0], [0, 1]])) == floor(m/2) + floor(n/2))
                    all(k in 1..8: spheres(Cayley(list(i in 1..k: 2), list(i in 1..k: list(j in 1..k: if i == j then 1 else 0)))) == list(t in 0..k: binomial(k, t)))
                    wiener({Cube}) == 48 and shortest_paths({Cube}, 1, 6) == 6 and vertices_at({Cube}, 2) == [3, 5, 6]
                    not connected(Cayley([4, 4], [[1, 1], [1, -1]]))
                    """
                ),
                Truths(
                    "maps and symmetry work on a product",
                    $"""
                    is_isomorphism({Torus}, Circulant(12, [3, 4]), (x, y) -> 4*x + 3*y)
                    not is_isomorphism({Torus}, Circulant(12, [3, 4]), (x, y) -> if x == 3 then 1 else 4*x + 3*y)
                    is_cover(Cayley([6, 8], [[1, 0], [0, 1]]), {Torus}, (x, y) -> (x, y))
                    order(quotient({Torus}, (x, y) -> y mod 2)) == 2
                    automorphism_count({Cube}) == 48 and arc_transitive({Cube}) and not arc_transitive({Torus}) and hamiltonian({Cube})
                    isomorphic(Cayley([4, 4], [[1, 0], [0, 1]]), Cayley([2, 2, 2, 2], [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]))
                    isomorphic({Torus}, Circulant(12, [3, 4])) and not isomorphic({Torus}, Circulant(12, [1, 5]))
                    covers({Cube}, Cayley([2, 2], [[1, 0], [0, 1], [1, 1]])) and covers({Cube}, Circulant(4, [1, 2]))
                    transitive(group({Torus}, [(x, y) -> (x + 1, y + 1)]))
                    is_shortest(tree_routing({Cube}, [0, 0, 0, 1, 0, 1, 2, 3]))
                    """
                ),
                Table(
                    "a map on coordinates must be well defined",
                    $"quotient({Torus}, (x, y) -> x mod 2)  # error: is not well defined"
                ),
                Truths(
                    "the words follow the arcs of a directed graph",
                    $"""
                    degree({Loop}) == 2 and edge_count({Loop}) == 14 and neighbours({Loop}, -1) == [0, 1]
                    adjacent({Loop}, 0, 2) and not adjacent({Loop}, 2, 0) and distance({Loop}, 0, 1) == 1 and distance({Loop}, 1, 0) == 3
                    spheres({Loop}) == [1, 2, 2, 2] and wiener({Loop}) == 84 and mean_distance({Loop}) == 2
                    shortest_paths({Loop}, 0, 5) == 3 and shortest_paths({Loop}, 5, 0) == 1 and vertices_at({Loop}, 3) == [5, 6]
                    connected({Loop}) and not connected(DirectedCirculant(8, [2])) and connected(DirectedCirculant(1, []))
                    same_graph(DirectedCirculant(7, [1, -1]), Circulant(7, [1])) and not same_graph(DirectedCirculant(7, [1]), Circulant(7, [1]))
                    wiener(DirectedCirculant(7, [1, -1])) == 2*wiener(Circulant(7, [1])) and edge_count(DirectedCirculant(2, [1])) == 2
                    all(t in 1..12: diameter(DirectedCirculant(3*(t + 1)^2, [1, 3*t + 5])) == 3*t + 2)
                    let G = DirectedCirculant(10^30, [-1]): adjacent(G, 1, 0) and not adjacent(G, 0, 1) and edge_count(G) == 10^30
                    """
                ),
                Case("every other word on graphs refuses a directed one", RefusesDirectedGraphs),
                Case("the oracles catch a wrong direction and a wrong numbering", CatchesFaults),
            ]
        );

    private static void RefusesDirectedGraphs()
    {
        string[] accepting = [.. VertexWords.All.Concat(DistanceWords.All).Select(word => word.Name).Except(["jumps"])];
        var (directed, undirected) = (Run(Loop).Value, Run("Circulant(7, [1])").Value);
        var refusals = 0;
        foreach (
            var word in Vocabulary
                .Standard.Topics.SelectMany(topic => topic.Words)
                .Where(word => !accepting.Contains(word.Name))
        )
        {
            var parameters = word.Declaration.Split(',');
            foreach (var place in Enumerable.Range(0, parameters.Length).Where(i => parameters[i].Contains(": graph")))
            {
                Value[] arguments = [.. parameters.Select((_, i) => i == place ? directed : undirected)];
                var error = Assert.Throws<UndefinedException>(() => word.Body(new(0, WorkBudget.Unlimited), arguments));
                Assert.Equal($"{word.Name} needs an undirected graph, and {Loop} is directed", error.Message);
                refusals++;
            }
        }
        Assert.True(refusals > 30);
    }

    private static void CatchesFaults()
    {
        string[] questions =
        [
            "neighbours(Reversed(9), 0)",
            "distance(Reversed(9), 0, 1)",
            "adjacent(Reversed(10^30), 0, 1)",
            "vertex(Transposed(3, 4), (0, 1))",
            "spheres(Transposed(3, 4))",
            "neighbours(Transposed(10^20, 4), 0)",
        ];
        Assert.All(questions, question =>
            Assert.Throws<InternalErrorException>(() => Run(question, confirming: true, vocabulary: WithFaults))
        );
    }
}
