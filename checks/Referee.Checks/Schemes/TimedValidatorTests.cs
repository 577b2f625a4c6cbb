using Referee.Foundation;
using Referee.Networks;
using Referee.Oracles;
using Row = (int Time, int From, int To, int Message);

namespace Referee.Checks.Schemes;

/// <summary>Broadcasts and gossips, their rows shuffled, are damaged in each possible way.</summary>
public static class TimedValidatorTests
{
    private static readonly OracleGraph Cycle = OracleGraph.Circulant(5, [1]);

    public static Test Tests =>
        Group(
            "Schemes/Timed",
            Kind(
                "broadcast",
                SchemeRule.SenderBusy,
                s => s.Gossip.Transmissions.Where(row => row.Message == 3),
                (s, rows) =>
                    BroadcastValidator.Check(s.Graph, rows.Select(row => (row.Time, row.From, row.To)), source: 3)
            ),
            Kind(
                "gossip",
                SchemeRule.ArcBusy,
                s => s.Gossip.Transmissions,
                (s, rows) => GossipValidator.Check(s.Graph, rows)
            ),
            Kind(
                "translated gossip",
                SchemeRule.ArcBusy,
                s => s.Gossip.Transmissions.Where(row => row.Message == 0),
                (s, rows) =>
                    TranslatedGossipValidator.Check(s.Translations, rows.Select(row => (row.Time, row.From, row.To)))
            ),
            Case("a vertex may not call two neighbours at once, though it may gossip with both", () =>
            {
                (int, int, int)[] moves = [(1, 0, 1), (1, 0, 4), (2, 1, 2), (2, 4, 3)];
                Assert.Equal((SchemeRule.SenderBusy, 2), Broken(BroadcastValidator.Check(Cycle, moves)));
                Assert.Equal(
                    new(null, 2, 20, 0),
                    GossipValidator.Check(Cycle, GossipScheme.Translates(Circulant.Of(5, [1]), moves))
                );
            }),
            Case("a redundant call is allowed and counted", () =>
                Assert.Equal(
                    new(null, 3, 5, 1),
                    BroadcastValidator.Check(Cycle, [(1, 0, 1), (2, 1, 2), (2, 0, 4), (3, 2, 3), (3, 4, 3)])
                )
            ),
            Case("a message must be named by a vertex", () =>
                Assert.Equal((SchemeRule.NotAVertex, 1), Broken(GossipValidator.Check(Cycle, [(1, 0, 1, 5)])))
            ),
            Case("one vertex needs no rows", () =>
                Assert.Equal(new(null, 0, 0, 0), GossipValidator.Check(OracleGraph.Circulant(1, []), []))
            ),
            Case("translations must preserve the graph", () =>
                Assert.Throws<UndefinedException>(() => new Translations(Cycle, (u, v) => (u - v + 6) % 6))
            ),
            Property("symmetry gives the verdict of the full validator", Specimen.Any, s =>
            {
                // Squeezing the times makes some schemes clash or run ahead, and leaves others valid.
                var squeezed = 1 + s.Random.Below(s.Graph.Order);
                var scheme = new GossipScheme(
                    s.Network,
                    [.. s.Time.Select(time => time > squeezed ? time - 1 : time)],
                    s.Parent
                );
                var (full, fast) = (
                    GossipValidator.Check(s.Graph, scheme.Transmissions),
                    TranslatedGossipValidator.Check(s.Translations, scheme.Moves)
                );
                Assert.Equal(full with { Violation = null }, fast with { Violation = null });
                Assert.Equal(full.Violation?.Rule, fast.Violation?.Rule);
            })
        );

    private static (SchemeRule?, long?) Broken(TimedReport report) => (report.Violation?.Rule, report.Violation?.Row);

    private static Test Kind(
        string name,
        SchemeRule clash,
        Func<Specimen, IEnumerable<Row>> valid,
        Func<Specimen, List<Row>, TimedReport> check
    )
    {
        return Group(
            name,
            Property(
                "valid in any order",
                Specimen.Any,
                s =>
                {
                    var report = check(s, s.Shuffled(valid(s)));
                    Assert.Equal((null, s.Graph.Order - 1, 0), (report.Violation, report.Steps, report.Redundant));
                },
                40
            ),
            Damaged("time 0", SchemeRule.TimeBeforeOne, (_, row) => row with { Time = 0 }),
            Damaged("a negative sender", SchemeRule.NotAVertex, (_, row) => row with { From = -1 }),
            Damaged("a receiver past the last", SchemeRule.NotAVertex, (s, row) => row with { To = s.Graph.Order }),
            Damaged("a non-edge", SchemeRule.NotAnEdge, (s, row) => row with { To = s.Stranger(row.From) }),
            Damaged("a loop", SchemeRule.NotAnEdge, (_, row) => row with { To = row.From }),
            Property(
                "a relay in the step of arrival",
                Specimen.Any,
                s =>
                {
                    // Doubling the times frees the odd steps, so that nothing but the order of the two rows is wrong.
                    var rows = s.Shuffled(valid(s).Select(row => row with { Time = 2 * row.Time }));
                    var arrival = s.Random.Below(rows.Count);
                    var (time, from, to, message) = rows[arrival] = rows[arrival] with
                    {
                        Time = rows[arrival].Time - 1,
                    };
                    var onward = s.Pick([
                        .. s.Graph.Neighbours(to).Where(v => s.Network.Subtract(v, to) != s.Network.Subtract(to, from)),
                    ]);
                    var place = s.Random.Below(rows.Count);
                    rows.Insert(place, (time, to, onward, message));
                    Assert.Equal((SchemeRule.SenderUninformed, place + 1), Broken(check(s, rows)));
                },
                40
            ),
            Property(
                "a repeated row",
                Specimen.Any,
                s =>
                {
                    var rows = s.Shuffled(valid(s));
                    Assert.Equal((clash, rows.Count + 1), Broken(check(s, [.. rows, s.Pick(rows)])));
                },
                40
            ),
            Property(
                "a lost row",
                Specimen.Any,
                s =>
                {
                    var rows = s.Shuffled(valid(s));
                    var lost = s.Pick(rows);
                    rows.Remove(lost);
                    var relays = rows.Where(row => (row.From, row.Message) == (lost.To, lost.Message)).Order().ToList();
                    Assert.Equal(
                        relays.Count == 0
                            ? (SchemeRule.Incomplete, null)
                            : (SchemeRule.SenderUninformed, rows.IndexOf(relays[0]) + 1),
                        Broken(check(s, rows))
                    );
                },
                40
            )
        );

        Test Damaged(string how, SchemeRule rule, Func<Specimen, Row, Row> damage) =>
            Property(
                how,
                Specimen.Any,
                s =>
                {
                    var rows = s.Shuffled(valid(s));
                    var place = s.Random.Below(rows.Count);
                    rows[place] = damage(s, rows[place]);
                    Assert.Equal((rule, place + 1), Broken(check(s, rows)));
                },
                40
            );
    }
}
