using Referee.Cli.Arguments;
using Referee.Documents.Graphs;

namespace Referee.Cli.Commands;

/// <summary><c>referee info</c>: the profile of a graph on one screen.</summary>
internal sealed class InfoCommand : Command
{
    private readonly GraphArgument _graph = new();
    private readonly Option<BigInteger?> _work = CheckedOption.Work("each optimum", GraphProfile.DefaultWork);

    public InfoCommand(Terminal terminal)
        : base("info", "Describe a graph: its forms, distances, indices and times, and what it covers")
    {
        Arguments.Add(_graph);
        Options.Add(_work);
        var solver = new SolverOptions(this);
        SetAction(parsed =>
        {
            var work = (long?)parsed.GetValue(_work) ?? GraphProfile.DefaultWork;
            var details = GraphProfile.Of(_graph.Read(parsed), solver.Settings(parsed), work).ToList();
            var width = details.Max(detail => detail.Heading.Length);
            foreach (var (heading, text) in details)
                terminal.WriteLine($"{heading.PadRight(width)}  {text}");
        });
    }
}
