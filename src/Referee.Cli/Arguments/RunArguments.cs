using Referee.Audit;
using Referee.Audit.Sharing;
using Referee.Cli.Display;
using Referee.Documents.Ci;

namespace Referee.Cli.Arguments;

/// <summary>How an audit is run and where its results go, which <c>audit</c> and <c>merge</c> have in common.</summary>
internal sealed class RunArguments
{
    private readonly Option<BigInteger?> _jobs = CheckedOption.Jobs();

    private readonly Option<string> _json = CheckedOption.File(
        "--json",
        "Write the results as JSON; - is standard output"
    );

    private readonly Option<string> _out = CheckedOption.Folder(
        "--out",
        "Write the certificate of each refutation and proof into this folder"
    );

    private readonly Option<bool> _verbose = new("--verbose", "-v")
    {
        Description = "Show the place and the statement of every claim, and where a proof got stuck",
    };

    private readonly Option<bool?> _github = new("--github")
    {
        Description = "Annotate each unexpected claim for GitHub Actions (default: when GITHUB_ACTIONS is true)",
    };

    private readonly ReportArguments _reports;

    public RunArguments(Command command)
    {
        _reports = new(command);
        foreach (var option in new Option[] { _jobs, _json, _out, _github, _verbose })
            command.Options.Add(option);
    }

    public string? JsonPath(ParseResult parsed) => parsed.GetValue(_json);

    /// <summary>Does the work that the journal lacks, shows each verdict as it comes, and writes the files asked for.</summary>
    /// <param name="inputs">Files besides the claims that must not be overwritten.</param>
    public AuditResult Run(
        ParseResult parsed,
        Terminal terminal,
        Journal journal,
        AuditOptions options,
        IEnumerable<string> inputs,
        CancellationToken cancellation = default
    )
    {
        options = options with
        {
            Jobs = (int?)parsed.GetValue(_jobs) ?? options.Jobs,
            CertificateFolder = parsed.GetValue(_out) is { } folder ? OutputFile.Folder(folder) : null,
        };
        inputs = inputs.Concat(journal.Specification.Sources.Texts.Keys);
        var json = JsonPath(parsed) is { } path ? new OutputFile(path, inputs) : null;
        var reports = _reports.Requested(parsed, inputs.Append(JsonPath(parsed)).OfType<string>());
        if (reports.Count > 0 && journal.Shard is not null)
            throw new InputException("error: a shard has no verdicts to report; give that option to 'referee merge'");
        var reader =
            json is { IsStandardOutput: true } || reports.Exists(report => report.File.IsStandardOutput)
                ? terminal with
                {
                    Output = terminal.Error,
                    IsScreen = false,
                }
                : terminal;
        var report = new AuditReport(
            journal.Claims,
            options,
            terminal.Invocation,
            parsed.GetValue(_verbose),
            journal.Shard
        );
        var display = AuditDisplay.For(reader, report);

        using var interruption = new Interruption();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interruption.Token, cancellation);
        var result = display.Follow(() => Auditor.Run(journal, options, display, stop.Token));
        display.Show(report.Summary(result));
        if (parsed.GetValue(_github) ?? terminal.IsGitHubLog)
            foreach (var annotation in GitHubAnnotations.Of(result, terminal.Workspace, Terminal.Printable))
                reader.Output.WriteLine(annotation);
        json?.Write(journal.Shard is null ? result.ToJson() : JournalFile.ToJson(journal, result), terminal);
        foreach (var (file, write) in reports)
            file.Write(write(new(journal.Specification, result)), terminal);
        return result;
    }
}
