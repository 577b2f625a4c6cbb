using Referee.Language.Evaluating;

namespace Referee.Language.Graphs;

/// <summary>Answers a question about a graph. Arguments that the question does not have are zero.</summary>
internal delegate Value Measure(Evaluation evaluation, GraphValue graph, Value first, Value second);

/// <summary>How much of a graph the fast path looks at, which decides how often it can afford a second opinion.</summary>
internal enum Reach
{
    /// <summary>The numbers of points, which the oracle's graph does not keep; the definition answers.</summary>
    Numbering,

    /// <summary>A few vertices.</summary>
    Local,

    /// <summary>A few vertices, where the oracle must search them all.</summary>
    Shortcut,

    /// <summary>Every vertex.</summary>
    Search,
}

/// <summary>A question that both a fast graph and the oracle's copy of it can answer.</summary>
/// <param name="Arguments">How many it has besides the graph.</param>
internal sealed record Question(string Name, int Arguments, Reach Reach, Measure Measure)
{
    public static Question NumberOfPoint { get; } =
        new("vertex", 2, Reach.Numbering, (e, g, x, y) => g.NumberOf(e, x, y));

    public static Question PointOfNumber { get; } =
        new("position", 1, Reach.Numbering, (e, g, v, _) => g.PointOf(e, v));

    public int Key { get; } = Name.GetHashCode(StringComparison.Ordinal);
}
