using Referee.Cli.Arguments;
using Referee.Documents;
using Referee.Documents.Schemes;
using Referee.Oracles;

namespace Referee.Cli.Commands;

/// <summary><c>referee validate</c>: checks anyone's scheme against the definitions, and names the first broken rule.</summary>
internal sealed class ValidateCommand : Command
{
    private readonly Argument<string> _file = new("FILE")
    {
        Description =
            "A CSV file with the columns time,from,to (broadcast), time,from,to,message (gossip) or from,to,path (routing)",
    };

    public ValidateCommand(Terminal terminal)
        : base("validate", "Check a gossip, a broadcast or a routing")
    {
        var subject = new SchemeArguments(this);
        Arguments.Add(_file);
        SetAction(parsed =>
        {
            var (kind, graph, source) = subject.Read(parsed);
            var (violation, figures) = Validate(
                kind,
                graph.Stored(new(0, WorkBudget.Unlimited)),
                source,
                parsed.GetRequiredValue(_file)
            );
            terminal.WriteLine(
                violation is null
                    ? $"valid {Phrases.Keyword(kind)}: {figures}"
                    : $"invalid {Phrases.Keyword(kind)}: {SchemeWording.Broken(violation)}"
            );
            return (int)(violation is null ? ExitStatus.Success : ExitStatus.Unexpected);
        });
    }

    private static (Violation? Violation, string Figures) Validate(
        SchemeKind kind,
        OracleGraph graph,
        int source,
        string file
    )
    {
        if (kind == SchemeKind.Routing)
        {
            var routing = SchemeReader.Validate(file, new RoutingValidator(graph));
            return (routing.Violation, SchemeWording.Figures(routing));
        }
        var (report, row) =
            kind == SchemeKind.Gossip
                ? (SchemeReader.Validate(file, new GossipValidator(graph)), "transmission")
                : (SchemeReader.Validate(file, new BroadcastValidator(graph, source)), "call");
        return (report.Violation, SchemeWording.Figures(report, row));
    }
}
