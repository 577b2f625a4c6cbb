using Referee.Cli.Arguments;
using Referee.Documents.Graphs;

namespace Referee.Cli.Commands;

/// <summary><c>referee graph</c>: a graph in the format of another program, or as a picture.</summary>
internal sealed class GraphCommand : Command
{
    private readonly GraphArgument _graph = new();

    private readonly Option<GraphFormat?> _format = CheckedOption.Choice<GraphFormat>(
        "--format",
        "The format (default: by the extension of --out, or else graph6)"
    );

    private readonly Option<string> _out = CheckedOption.File("--out", "Write to this file, not to standard output");

    public GraphCommand(Terminal terminal)
        : base("graph", "Write a graph as graph6, sparse6, DOT, GraphML or SVG")
    {
        Arguments.Add(_graph);
        Options.Add(_format);
        Options.Add(_out);
        SetAction(parsed =>
        {
            var path = parsed.GetValue(_out) ?? "-";
            var write = GraphExport.Prepare(_graph.Read(parsed), parsed.GetValue(_format) ?? FormatOf(path));
            new OutputFile(path, []).Write(write, terminal);
        });
    }

    private static GraphFormat FormatOf(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".s6" or ".sparse6" => GraphFormat.Sparse6,
            ".dot" or ".gv" => GraphFormat.Dot,
            ".graphml" => GraphFormat.GraphMl,
            ".svg" => GraphFormat.Svg,
            _ => GraphFormat.Graph6,
        };
}
