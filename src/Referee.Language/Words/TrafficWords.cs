using Referee.Solving.Traffic;
using static Referee.Language.Words.UndirectedWords;

namespace Referee.Language.Words;

/// <summary>The measures of all-to-all communication.</summary>
internal static class TrafficWords
{
    public static IReadOnlyList<Word> All { get; } =
        Undirected([
            SolverWord.For(
                new GossipTime(),
                "The fewest steps in which every vertex can learn the message of every other, if an arc carries one "
                    + "message a step. G must be connected."
            ),
            SolverWord.For(
                new EdgeForwardingIndex(),
                "The least possible number of paths through the busiest edge, with one path for each ordered pair of "
                    + "vertices. G must be connected."
            ),
            SolverWord.For(
                new ArcForwardingIndex(),
                "As `edge_forwarding_index`, with each direction of an edge counted apart."
            ),
            SolverWord.For(new MinimalEdgeForwardingIndex(), "As `edge_forwarding_index`, by shortest paths only."),
            SolverWord.For(new MinimalArcForwardingIndex(), "As `arc_forwarding_index`, by shortest paths only."),
        ]);
}
