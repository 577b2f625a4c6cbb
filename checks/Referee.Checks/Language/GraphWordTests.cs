using Referee.Foundation;
using static Referee.Checks.Language.Examples;

namespace Referee.Checks.Language;

/// <summary>The words on graphs, distances, maps and groups.</summary>
public static class GraphWordTests
{
    private const string Path = "Graph(4, v -> list(u in 0..3 where abs(u - v) == 1: u))";
    private const string Petersen =
        "Graph(10, v -> if v < 5 then [(v + 1) mod 5, (v - 1) mod 5, v + 5] else [5 + (v + 2) mod 5, 5 + (v - 2) mod 5, v - 5])";

    public static Test Tests =>
        Group(
            "Language/GraphWord",
            Table(
                "jumps count modulo n and up to sign",
                """
                Circulant(10, [-1, 1, 11, 7, 10^30 + 3])  # Circulant(10, [1, 3])
                list(j in [1, 2^64 + 1]: jumps(Circulant(13, [j])))  # [[1], [4]]
                let G = Circulant(10, [5, 1]): (degree(G), edge_count(G), neighbours(G, -1), jumps(G))  # (3, 15, [0, 4, 8], [1, 5])
                let G = Circulant(1, []): (degree(G), diameter(G), wiener(G))  # (0, 0, 0)
                Circulant(10, [1, 0])  # error: the jump 0 is 0 modulo 10
                TL(7, 1, 2, -14)  # error: the jump -14 is 0 modulo 7
                Circulant(0, [1])  # error: at least 1
                Circulant(7, [1/2])  # error: 1/2 is not an integer
                """
            ),
            Table(
                "a disconnected circulant has spheres but no diameter",
                """
                let G = Circulant(12, [2, 4]): (connected(G), spheres(G), distance(G, 1, 7), shortest_paths(G, 0, 1))  # (false, [1, 4, 1], 2, 0)
                diameter(Circulant(12, [2, 4]))  # error: Circulant(12, [2, 4]) is disconnected, so it has no diameter
                wiener(Circulant(120, [2, 4]))  # error: is disconnected
                mean_distance(Circulant(12, [2]))  # error: is disconnected
                distance(Circulant(12, [2]), 0, 1)  # error: no path joins 0 to 1
                """
            ),
            Table(
                "distances have known values",
                $"""
                let G = TL(49, 31, 30, 1): (diameter(G), spheres(G), wiener(G), mean_distance(G))  # (4, [1, 6, 12, 18, 12], 3234, 11/4)
                let G = Circulant(8, [1]): (vertices_at(G, 3), vertices_at(G, -1), sphere(G, -1), sphere(G, 10^30))  # ([3, 5], [], 0, 0)
                shortest_paths(Gaussian(201, 0), (0, 0), (40, -40)) == binomial(80, 40)  # true
                let P = {Path}: (diameter(P), wiener(P), distance(P, 1, 3), spheres(P))  # (3, 10, 2, [1, 1, 1, 1])
                diameter(Graph(3, v -> if v == 0 then [1, 2] else [0]))  # 2
                sphere(EJ(3, 1), 1/2)  # error: 1/2 is not an integer
                mean_distance(EJ(1, 0))  # error: has one vertex
                """
            ),
            Truths(
                "lattice graphs are right in every sector and on the borders",
                """
                all(z in [3 + rho, 4 + 0*rho, 2 + 2*rho, 6 + 4*rho], k in 0..5, w in [z, conjugate(z)]: let G = EJ(w * rho^k): order(G) == norm(z) and degree(G) == 6 and wiener(G) == wiener(EJ(z)) and same_graph(G, EJ(w)) and isomorphic(G, EJ(z)))
                all(c in -4..4, d in -4..4, G in if c == 0 and d == 0 then [] else [EJ(c, d), Gaussian(c, d)], v in vertices(G): vertex(G, position(G, v)) == v and all(u in neighbours(G, v): adjacent(G, u, v) and distance(G, u, v) == 1))
                all(G in [EJ(6, 3), Gaussian(4, 4), TL(50, 1, 7, 25)], v in vertices(G): shortest_paths(G, 3, v) >= 1 and contains(vertices_at(G, distance(G, 0, v)), v))
                jumps(EJ(2, 1)) == [1, 2, 3]
                """
            ),
            Truths(
                "local words need no search at an order of 10^30",
                """
                let G = TL(10^30 + 1, 2, 10^15, -1): degree(G) == 6 and edge_count(G) == 3 * order(G) and adjacent(G, -1, 1) and not adjacent(G, 0, 3) and jumps(G) == [1, 2, 10^15]
                all(z in [10^15 + rho, 10^15 + 10^14*rho]: let G = EJ(z), w = 7^40 - 11^30*rho: neighbours(G, w) == set(k in 0..5: vertex(G, w + z + rho^k)) and vertex(G, position(G, w)) == vertex(G, w))
                same_graph(EJ(10^15, 10^14), EJ(-10^15, -10^14)) and not same_graph(EJ(10^15, 10^14), EJ(10^14, 10^15))
                same_graph(EJ(10^15, 1), TL(10^30 + 10^15 + 1, 1, 10^15, 10^15 + 1))
                """
            ),
            Table(
                "a vertex must belong to the graph",
                $"""
                vertex(EJ(2, 1), -1)  # 6
                vertex(EJ(3, 0), 9)  # error: 9 is not a vertex: they run from 0 to 8
                neighbours({Path}, -1)  # error: -1 is not a vertex
                vertex(EJ(2, 1), 1/2)  # error: 1/2 is not an integer
                vertex(Gaussian(2, 1), rho)  # error: it is no vertex of Gaussian(2, 1)
                vertex(Circulant(7, [1]), (0, 1))  # error: is not a lattice graph
                position({Path}, 0)  # error: is not a lattice graph
                jumps(EJ(3, 0))  # error: it has no jumps
                EJ(0, 0)  # error: must not be zero
                """
            ),
            Table(
                "explicit graphs and quotients",
                $"""
                Graph(2, v -> [1 - v])  # Graph(2, v -> [1 - v])
                Graph(3, v -> [(v + 1) mod 3])  # error: not symmetric
                Graph(3, v -> [v])  # error: its own neighbour
                Graph(3, v -> [10^30])  # error: is not a vertex
                Graph(-10^30, v -> [])  # error: must be at least 1
                degree({Path})  # error: is not regular
                same_graph(quotient(TL(91, 10, 9, 1), v -> v mod 13), TL(13, 10, 9, 1))  # true
                neighbours(quotient(Circulant(6, [1]), v -> -min(v, 6 - v)), 0)  # [1]
                order(quotient(EJ(6, 3), (x, y) -> (x + y*rho) mod (2 + rho)))  # 7
                quotient(EJ(2, 1), (x, y) -> x mod 2)  # error: is not well defined
                """
            ),
            Truths(
                "maps are checked against the definition",
                """
                is_isomorphism(TL(13, 1, 3, 4), TL(13, 2, 6, 8), v -> 2*v) and not is_isomorphism(TL(13, 1, 3, 4), TL(13, 2, 6, 8), v -> v)
                is_isomorphism(EJ(5, 2), TL(39, 5, 2, 7), (x, y) -> 2*x - 5*y)
                is_isomorphism(EJ(3, 3), EJ(3, 3), (x, y) -> (x + y*rho) * rho + 1)
                not is_isomorphism(EJ(2, 1), TL(7, 1, 2, 3), (x, y) -> x + y) and is_isomorphism(EJ(2, 1), TL(7, 1, 2, 3), v -> v)
                is_cover(EJ(6, 3), EJ(2, 1), (x, y) -> (x, y)) and not is_isomorphism(EJ(6, 3), EJ(2, 1), (x, y) -> (x, y))
                not is_cover(Circulant(6, [2]), Circulant(6, [2]), v -> 2 * floor(v/2)) and not is_cover(Circulant(4, [1]), Circulant(4, [1]), v -> v mod 2)
                is_cover(Circulant(6, [1]), Graph(3, v -> [(v + 1) mod 3, (v - 1) mod 3]), v -> v mod 3) and not is_cover(EJ(2, 1), EJ(6, 3), v -> v)
                """
            ),
            Truths(
                "searches for maps go beyond multipliers",
                $"""
                isomorphic(Circulant(16, [1, 2, 7]), Circulant(16, [2, 3, 5])) and not isomorphic(TL(91, 10, 9, 1), TL(91, 17, 16, 1))
                not isomorphic(Circulant(6, [1]), Circulant(6, [2])) and not isomorphic(EJ(2, 1), EJ(3, 1))
                covers(TL(49, 31, 30, 1), EJ(2, 1)) and not covers(TL(49, 31, 30, 1), EJ(3, 1)) and covers(Circulant(12, [2]), Circulant(6, [2]))
                arc_transitive(EJ(6, 2)) and arc_transitive(Circulant(6, [1, 2])) and not arc_transitive(Circulant(8, [1, 4]))
                let P = {Petersen}: automorphism_count(P) == 120 and arc_transitive(P) and not hamiltonian(P) and hamiltonian(EJ(3, 3))
                let G = TL(7, 1, 2, 3): is_hamilton_cycle(G, list(k in 0..6: 3*k)) and not is_hamilton_cycle(G, 0..5)
                is_frobenius_circulant(TL(91, 10, 9, 1)) and is_frobenius_circulant(EJ(3, 1)) and not is_frobenius_circulant(TL(91, 1, 12, 53))
                """
            ),
            Truths(
                "groups",
                """
                let A = group(13, [x -> x + 1, x -> 4*x]): order(A) == 78 and transitive(A) and frobenius_group(A) and orbit(stabiliser(A, 0), 1) == [1, 3, 4, 9, 10, 12]
                let A = group(13, [x -> x + 1]), G = TL(13, 1, 3, 4): acts_on(A, G) and not arc_transitive(G, A) and not frobenius_group(A)
                not acts_on(group(13, [x -> 2*x]), TL(13, 1, 3, 4)) and not transitive(group(13, []))
                let G = EJ(4, 0), A = group(G, list(f in [0, 1]: (x, y) -> (x + y*rho) * rho^f + 1)): order(A) == 96 and arc_transitive(G, A) and order(stabiliser(A, rho)) == 6
                """
            ),
            Table(
                "generators must be permutations",
                """
                group(6, [x -> 2*x])  # error: generator 1 is not a permutation
                group(EJ(3, 1), [(x, y) -> (y, x)])  # error: is not well defined
                orbit(group(3, []), rho)  # error: none of its points
                stabiliser(group(3, [x -> x + 1]), 0)  # stabiliser(group(3, [x -> x + 1]), 0)
                """
            ),
            Case("measures of one graph share a search, which is charged and noted", () =>
            {
                var (_, once) = Run("diameter(TL(10000, 1, 30, 700))");
                var (_, often) = Run(
                    "let G = TL(10000, 1, 30, 700): wiener(G) + sphere(G, diameter(G)) + order(EJ(10^15, 0))"
                );
                Assert.InRange(often.Budget.Spent, once.Budget.Spent, once.Budget.Spent * 11 / 10);
                Assert.Equal((10_000, BigInteger.Pow(10, 30)), (often.LargestSearched, often.LargestGraph.ToInteger()));
                Assert.Throws<BudgetExceededException>(() =>
                    Run("diameter(TL(10000, 1, 30, 700))", budget: once.Budget.Spent - 1)
                );
            })
        );
}
