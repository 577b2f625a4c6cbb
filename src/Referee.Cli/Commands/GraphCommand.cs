using Referee.Cli.Arguments;
using Referee.Documents.Graphs;

namespace Referee.Cli.Commands;

/// <summary><c>referee graph</c>: a graph in the format of another program, or as a picture.</summary>
internal sealed class GraphCommand : Command
{
    private readonly GraphArgument _graph = new();

    private readonly Option<GraphFormat?> _format = CheckedOption.Choice<GraphFormat>(
        "--format",
        "The format (default: by the extension of --out, or else graph6 or, for a directed graph, digraph6)"
    );

    private readonly Option<string> _out = CheckedOption.File("--out", "Write to this file, not to standard output");

    public GraphCommand(Terminal terminal)
        : base("graph", "Write a graph as graph6, sparse6, digraph6, DOT, GraphML or SVG")
    {
        Arguments.Add(_graph);
        Options.Add(_format);
        Options.Add(_out);
        SetAction(parsed =>
        {
            var path = parsed.GetValue(_out) ?? "-";
            var graph = _graph.Read(parsed);
            var plainest = graph.IsDirected ? GraphFormat.Digraph6 : GraphFormat.Graph6;
            var write = GraphExport.Prepare(graph, parsed.GetValue(_format) ?? FormatOf(path) ?? plainest);
            new OutputFile(path, []).Write(write, terminal);
        });
    }

    private static GraphFormat? FormatOf(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".g6" or ".graph6" => GraphFormat.Graph6,
            ".d6" or ".digraph6" => GraphFormat.Digraph6,
            ".s6" or ".sparse6" => GraphFormat.Sparse6,
            ".dot" or ".gv" => GraphFormat.Dot,
            ".graphml" => GraphFormat.GraphMl,
            ".svg" => GraphFormat.Svg,
            _ => null,
        };
}
