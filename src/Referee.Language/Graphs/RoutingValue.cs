using Referee.Oracles;

namespace Referee.Language.Graphs;

/// <summary>A value of type <c>routing</c>: paths in a graph, and what the validator made of them.</summary>
/// <param name="Path">The path between two vertex numbers, if the routing is valid.</param>
internal sealed record RoutingValue(GraphValue Graph, RoutingReport Report, Func<int, int, IReadOnlyList<int>> Path)
{
    /// <summary>This routing, for a question that only a valid one can answer.</summary>
    public RoutingValue Valid =>
        Report.Violation is { } violation
            ? throw new UndefinedException($"this is not a routing of {Graph}: {violation.Reason}")
            : this;

    public override string ToString() => $"a routing of {Graph}";
}
