using Referee.Documents;
using Referee.Documents.Ci;
using Referee.Documents.Errata;
using Referee.Documents.Html;

namespace Referee.Cli.Arguments;

/// <summary>The options that write a report of an audit, one row each.</summary>
internal sealed class ReportArguments
{
    public const string Markdown = "--markdown";
    public const string JUnit = "--junit";

    private readonly (Option<string> Option, Func<AuditRun, string> Write)[] _reports =
    [
        (CheckedOption.File("--html", "Write the results as one page that works offline"), HtmlReport.Write),
        (CheckedOption.File("--errata", "Write the findings as a LaTeX sheet to send to an author"), ErrataSheet.Write),
        (CheckedOption.File(Markdown, "Write a summary in Markdown, for the page of a CI job"), JobSummary.Write),
        (CheckedOption.File(JUnit, "Write the results as JUnit XML"), JUnitReport.Write),
    ];

    public ReportArguments(Command command)
    {
        foreach (var (option, _) in _reports)
            command.Options.Add(option);
    }

    /// <summary>The reports asked for, each with its file checked now, so that no long run is lost to a typo.</summary>
    public List<(OutputFile File, Func<AuditRun, string> Write)> Requested(
        ParseResult parsed,
        IEnumerable<string> taken
    )
    {
        List<string> others = [.. taken];
        List<(OutputFile, Func<AuditRun, string>)> requested = [];
        foreach (var (option, write) in _reports)
            if (parsed.GetValue(option) is { } path)
            {
                requested.Add((new(path, others), write));
                others.Add(path);
            }
        return requested;
    }
}
