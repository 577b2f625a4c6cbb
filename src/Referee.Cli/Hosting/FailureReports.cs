using System.CommandLine.Parsing;
using Referee.Cli.Arguments;
using Referee.Documents.Ci;

namespace Referee.Cli.Hosting;

/// <summary>
/// Tells CI of an error that leaves an audit without verdicts, so that the reports of an earlier run do not stand for
/// this one. Options are read from their words, since the error may be in the command line itself.
/// </summary>
internal sealed class FailureReports(ParseResult parsed, Terminal terminal)
{
    private const int OpeningLength = 200;

    private static readonly Report[] Reports =
    [
        new(ReportArguments.JUnit, ".xml", "<testsuite", JUnitReport.Write),
        new(ReportArguments.Markdown, ".md", "## Referee: ", JobSummary.Write),
    ];

    /// <summary>Runs a command. A failure is reported, and then thrown on.</summary>
    public T Around<T>(Func<T> run)
    {
        try
        {
            return run();
        }
        catch (Exception cause) when (Find(ReportArguments.JUnit) is not null)
        {
            var failure = RunFailure.Of(Dispatcher.Message(cause));
            foreach (var report in Reports)
                IfPossible(() => Write(report, failure));
            IfPossible(() => Annotate(failure));
            throw;
        }
    }

    // The first error is the one to show, and it ends the run with a failure whatever happens here.
    private static void IfPossible(Action write)
    {
        try
        {
            write();
        }
        catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException) { }
    }

    private void Write(Report report, RunFailure failure)
    {
        if (Given(report.Option)?.Tokens is not [{ Value: var path } token] || path == failure.File)
            return;
        var otherFiles = parsed.Tokens.Where(other => !ReferenceEquals(other, token)).Select(other => other.Value);
        var file = new OutputFile(path, otherFiles.Where(File.Exists));
        if (file.IsOnDisk && IsReplaceable(path, report))
            file.Write(report.Write(failure), terminal);
    }

    // The claims may not have loaded, so their inputs are unknown: a file that could be one of them is left alone.
    private bool IsReplaceable(string path, Report report)
    {
        var file = new FileInfo(RealPath.Of(path));
        if (!file.Exists || file.Length == 0 || file.Extension == report.Extension || terminal.IsStepSummary(path))
            return true;
        using var text = file.OpenText();
        var opening = new char[OpeningLength];
        return opening.AsSpan(0, text.ReadBlock(opening)).Contains(report.Mark, StringComparison.Ordinal);
    }

    private void Annotate(RunFailure failure)
    {
        var isWanted = Given("--github") is { } github
            ? !github.Tokens.Any(token => token.Value.Equals("false", StringComparison.OrdinalIgnoreCase))
            : terminal.IsGitHubLog;
        if (!isWanted)
            return;
        var outputIsData = parsed.Tokens.Any(token => OutputFile.NamesStandardOutput(token.Value));
        var log = outputIsData ? terminal.Error : terminal.Output;
        log.WriteLine(GitHubAnnotations.Of(failure, terminal.Workspace, Terminal.Printable));
    }

    private Option? Find(string name) =>
        parsed.CommandResult.Command.Options.FirstOrDefault(option => option.Name == name);

    private OptionResult? Given(string name) =>
        Find(name) is { } option && parsed.GetResult(option) is { Implicit: false } result ? result : null;

    /// <param name="Mark">What the opening of such a report has in it.</param>
    private sealed record Report(string Option, string Extension, string Mark, Func<RunFailure, string> Write);
}
