using Referee.Language.Graphs;

namespace Referee.Language.Words;

/// <summary>Declares the words whose first argument is a graph and whose answer is cross-checked.</summary>
internal static class GraphQuestion
{
    public static Word Local(string declaration, string help, Measure measure) =>
        Declare(declaration, help, Reach.Local, measure, Effort.Arithmetic);

    public static Word Searching(string declaration, string help, Measure measure) =>
        Declare(declaration, help, Reach.Search, measure, Effort.Search);

    // A measure receives its vertices as their numbers.
    private static Word Declare(string declaration, string help, Reach reach, Measure measure, Effort effort)
    {
        var question = new Question(Word.NameIn(declaration), declaration.AsSpan().Count(','), reach, measure);
        var takesVertices = declaration.Contains(": vertex");
        return new(
            declaration,
            help,
            (e, a) =>
            {
                e.Budget.Spend(2);
                var graph = a[0].As<GraphValue>();
                var (first, second) = (a.Length > 1 ? a[1] : 0, a.Length > 2 ? a[2] : 0);
                return takesVertices
                    ? CrossCheck.Ask(e, question, graph, graph.Vertex(e, first), graph.Vertex(e, second))
                    : CrossCheck.Ask(e, question, graph, first, second);
            },
            effort
        );
    }
}
