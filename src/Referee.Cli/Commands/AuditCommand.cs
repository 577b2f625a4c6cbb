using Referee.Audit;
using Referee.Cli.Arguments;
using Referee.Cli.Display;
using Referee.Language.Syntax;

namespace Referee.Cli.Commands;

/// <summary><c>referee audit</c>: a verdict for each claim, a summary, and the exit status that they come to.</summary>
internal sealed class AuditCommand : Command
{
    private readonly ClaimSelection _selection;
    private readonly SolverOptions _solver;

    private readonly Option<Profile?> _profile = CheckedOption.Choice<Profile>(
        "--profile",
        "How far to go (default: standard)"
    );

    private readonly Option<BigInteger?> _upTo = CheckedOption.Integer(
        "--up-to",
        "Check every case of size at most N, whatever the profile or the claim says",
        least: 0
    );

    private readonly Option<BigInteger?> _samples = CheckedOption.Integer(
        "--samples",
        "Random cases for each claim",
        least: 0,
        most: int.MaxValue
    );

    private readonly Option<BigInteger?> _seed = CheckedOption.Integer(
        "--seed",
        "The seed of the random cases (default: 1)"
    );

    private readonly Option<BigInteger?> _jobs = CheckedOption.Integer(
        "--jobs",
        "Threads, which never change a result (default: one for each core)",
        least: 1,
        most: Limits.Jobs
    );

    private readonly Option<string> _case = new("--case")
    {
        Description = "Check one case of one claim, written as \"n = 13, a = 4\"",
        HelpName = "CASE",
    };

    private readonly Option<string> _json = new("--json")
    {
        Description = "Write the results as JSON; - is standard output",
        HelpName = "FILE",
    };

    private readonly Option<string> _out = new("--out")
    {
        Description = "Write the certificate of each refutation and proof into this folder",
        HelpName = "DIR",
    };

    private readonly Option<bool> _verbose = new("--verbose", "-v")
    {
        Description = "Show the place and the statement of every claim",
    };

    public AuditCommand(Terminal terminal)
        : base("audit", "Look for a counterexample to each claim, and print its verdict")
    {
        _selection = new(this);
        foreach (var option in new Option[] { _profile, _upTo, _samples, _seed, _jobs, _case, _json, _out, _verbose })
            Options.Add(option);
        _solver = new(this);
        SetAction(parsed => (int)Run(parsed, terminal));
    }

    private ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var options = ReadOptions(parsed);
        var (specification, claims) = _selection.Load(parsed);
        if (options.Case is not null && claims.Count != 1)
            throw new InputException(
                $"error: --case needs one claim, but {claims.Count} are selected; name it with --only"
            );
        var inputs = specification.Files.Select(file => file.Source.Path);
        var json = parsed.GetValue(_json) is { } path ? new OutputFile(path, inputs) : null;
        var reader = json is { IsStandardOutput: true }
            ? terminal with
            {
                Output = terminal.Error,
                IsScreen = false,
            }
            : terminal;
        var report = new AuditReport(claims, options, terminal.Invocation, parsed.GetValue(_verbose));
        var display = AuditDisplay.For(reader, report);

        using var interruption = new Interruption();
        var result = display.Follow(() => Auditor.Run(specification, options, claims, display, interruption.Token));
        display.Show(report.Summary(result));
        json?.Write(result.ToJson(), terminal);
        return result.Status;
    }

    private AuditOptions ReadOptions(ParseResult parsed)
    {
        var defaults = new AuditOptions();
        var options = new AuditOptions
        {
            Profile = parsed.GetValue(_profile) ?? defaults.Profile,
            UpTo = parsed.GetValue(_upTo),
            Samples = (int?)parsed.GetValue(_samples),
            Seed = parsed.GetValue(_seed) ?? defaults.Seed,
            Jobs = (int?)parsed.GetValue(_jobs) ?? defaults.Jobs,
            Case = parsed.GetValue(_case),
            Solver = _solver.Backend(parsed),
            Store = _solver.Store(parsed),
            CertificateFolder = parsed.GetValue(_out) is { } folder ? OutputFile.Folder(folder) : null,
        };
        return options is { Case: null } or { UpTo: null, Samples: null }
            ? options
            : throw new InputException("error: --case checks one case, so it cannot go with --up-to or --samples");
    }
}
