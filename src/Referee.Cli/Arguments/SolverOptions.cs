using Referee.Solving;

namespace Referee.Cli.Arguments;

/// <summary>The options of every command that may seek an optimum.</summary>
internal sealed class SolverOptions
{
    private readonly Option<SatBackend?> _solver = CheckedOption.Choice<SatBackend>(
        "--solver",
        "The SAT solver; its proofs are checked either way (default: builtin)"
    );

    private readonly Option<string> _store = CheckedOption.Folder(
        "--store",
        "Keep the certificates of optima in this folder, and re-check them instead of searching again"
    );

    public SolverOptions(Command command)
    {
        command.Options.Add(_solver);
        command.Options.Add(_store);
    }

    public SatBackend Backend(ParseResult parsed) => parsed.GetValue(_solver) ?? SatBackend.Builtin;

    public string? Store(ParseResult parsed) =>
        parsed.GetValue(_store) is { } folder ? OutputFile.Folder(folder) : null;

    /// <summary>Settings that also know the certificates stored with the bundled paper.</summary>
    public SolverSettings Settings(ParseResult parsed) =>
        SolverSettings.For(Backend(parsed), [ClaimSelection.BundledPaper()], Store(parsed));
}
