using Referee.Audit;
using Referee.Documents;
using Referee.Language.Syntax;

namespace Referee.Cli.Arguments;

/// <summary>The options that decide the results of an audit.</summary>
internal sealed class AuditArguments
{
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

    /// <param name="samples">Whether the command draws random cases.</param>
    public AuditArguments(Command command, bool samples = true)
    {
        foreach (var option in samples ? [_profile, _upTo, _samples, _seed] : new Option[] { _profile, _upTo })
            command.Options.Add(option);
        _solver = new(command);
    }

    public AuditOptions Read(ParseResult parsed)
    {
        var defaults = new AuditOptions();
        return defaults with
        {
            Profile = parsed.GetValue(_profile) ?? defaults.Profile,
            UpTo = parsed.GetValue(_upTo),
            Samples = (int?)parsed.GetValue(_samples),
            Seed = parsed.GetValue(_seed) ?? defaults.Seed,
            Solver = _solver.Backend(parsed),
            Store = _solver.Store(parsed),
        };
    }

    /// <summary>The same options as words for another run, in any working folder.</summary>
    public IEnumerable<string> Words(ParseResult parsed)
    {
        var options = Read(parsed);
        (string Name, object? Value)[] settings =
        [
            ("--profile", Phrases.Keyword(options.Profile)),
            ("--up-to", options.UpTo),
            ("--samples", options.Samples),
            ("--seed", options.Seed),
            ("--solver", Phrases.Keyword(options.Solver)),
            ("--store", options.Store is { } folder ? Path.GetFullPath(folder) : null),
        ];
        return settings
            .Where(setting => setting.Value is not null)
            .SelectMany(setting => new[] { setting.Name, $"{setting.Value}" });
    }
}
