using Referee.Language.Evaluating;
using Referee.Language.Graphs;

namespace Referee.Cli.Arguments;

/// <summary>An argument that is an expression for a graph.</summary>
internal sealed class GraphArgument : Argument<string>
{
    private const string Example = "a graph, such as \"TL(49, 31, 30, 1)\"";

    public GraphArgument()
        : base("GRAPH") => Description = $"An expression for {Example}";

    public GraphValue Read(ParseResult parsed)
    {
        var expression = parsed.GetRequiredValue(this);
        return Calculator.Evaluate(expression).Payload as GraphValue
            ?? throw new InputException($"error: '{expression}' is not {Example}");
    }
}
