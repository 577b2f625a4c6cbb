using Referee.Networks;
using Referee.Oracles;
using Route = (int From, int To, System.Collections.Generic.IReadOnlyList<int> Path);

namespace Referee.Checks.Schemes;

/// <summary>Routings are measured, and damaged in each possible way.</summary>
public static class RoutingValidatorTests
{
    public static Test Tests =>
        Group(
            "Schemes/Routing",
            Case("the loads of a cycle, by the short way and always clockwise", () =>
            {
                Assert.Equal(new(null, new(6, 6), new(3, 3), true), OnCycle([0, 0, 1, 4, 0]));
                Assert.Equal(new(null, new(10, 10), new(0, 10), false), OnCycle([0, 0, 1, 2, 3]));
            }),
            Damaged("a stray end", SchemeRule.NotAVertex, (s, route) => route with { To = s.Graph.Order }),
            Damaged("a stray vertex", SchemeRule.NotAVertex, (_, route) =>
                route with
                {
                    Path = [route.From, -1, route.To],
                }
            ),
            Damaged("an empty path", SchemeRule.WrongEnds, (_, route) => route with { Path = [] }),
            Damaged("a lost start", SchemeRule.WrongEnds, (_, route) => route with { Path = [.. route.Path.Skip(1)] }),
            Damaged("a lost end", SchemeRule.WrongEnds, (_, route) =>
                route with
                {
                    Path = [.. route.Path.SkipLast(1)],
                }
            ),
            Damaged("a leap", SchemeRule.NotAnEdge, (s, route) =>
                route with
                {
                    Path = [route.From, s.Stranger(route.From), route.To],
                }
            ),
            Damaged("a step back", SchemeRule.RepeatedVertex, (_, route) =>
                route with
                {
                    Path = [route.From, route.Path[1], .. route.Path],
                }
            ),
            Property(
                "a pair twice, or not at all",
                Specimen.Any,
                s =>
                {
                    var routes = Routes(s);
                    var twice = RoutingValidator.Check(s.Graph, [.. routes, s.Pick(routes)]).Violation;
                    Assert.Equal((SchemeRule.RepeatedPair, routes.Count + 1), (twice.Rule, twice.Row));
                    Assert.Equal(
                        new(SchemeRule.MissingPair, null, $"there is no path from {routes[0].From} to {routes[0].To}"),
                        RoutingValidator.Check(s.Graph, routes.Skip(1)).Violation
                    );
                },
                40
            ),
            Property("symmetry gives the figures of the full validator", Specimen.Any, s =>
                Assert.Equal(
                    RoutingValidator.Check(s.Graph, Routes(s)),
                    TranslatedRoutingValidator.Check(s.Translations, s.Parent)
                )
            ),
            Property(
                "parents that are no tree",
                Specimen.Any,
                s =>
                {
                    var child = Array.FindIndex(s.Parent, parent => parent != 0);
                    var vertex = s.Parent[child];
                    Assert.Equal(
                        [SchemeRule.NotAVertex, SchemeRule.NotAnEdge, SchemeRule.MissingPair],
                        new[] { -1, s.Stranger(vertex), child }.Select(parent =>
                        {
                            s.Parent[vertex] = parent;
                            return TranslatedRoutingValidator.Check(s.Translations, s.Parent).Violation.Rule;
                        })
                    );
                },
                40
            )
        );

    private static RoutingReport OnCycle(int[] parents) =>
        RoutingValidator.Check(
            OracleGraph.Circulant(5, [1]),
            new TreeRouting(Circulant.Of(5, [1]), parents).Paths.Append((2, 2, [2]))
        );

    private static List<Route> Routes(Specimen s) => s.Shuffled(new TreeRouting(s.Network, s.Parent).Paths);

    private static Test Damaged(string how, SchemeRule rule, Func<Specimen, Route, Route> damage) =>
        Property(
            how,
            Specimen.Any,
            s =>
            {
                var routes = Routes(s);
                var place = s.Random.Below(routes.Count);
                routes[place] = damage(s, routes[place]);
                var violation = RoutingValidator.Check(s.Graph, routes).Violation;
                Assert.Equal((rule, place + 1), (violation.Rule, violation.Row));
            },
            40
        );
}
