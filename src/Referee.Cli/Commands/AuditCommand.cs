using Referee.Audit;
using Referee.Audit.Sharing;
using Referee.Cli.Arguments;
using Referee.Language;

namespace Referee.Cli.Commands;

/// <summary><c>referee audit</c>: a verdict for each claim, a summary, and the exit status that they come to.</summary>
internal sealed class AuditCommand : Command
{
    private const int DefaultCheckpointSeconds = 2;

    private readonly ClaimSelection _selection;
    private readonly AuditArguments _audit;
    private readonly RunArguments _run;

    private readonly Option<string> _case = new("--case")
    {
        Description = "Check one case of one claim, written as \"n = 13, a = 4\"",
        HelpName = "CASE",
    };

    private readonly Option<Shard?> _shard = CheckedOption.Shard(
        "--shard",
        "Do part I of N, for 'referee merge' to join; needs --json"
    );

    private readonly Option<string> _checkpoint = CheckedOption.File(
        "--checkpoint",
        "Save the work done in this file, and resume from it (default: the --json file's name + .checkpoint)"
    );

    private readonly Option<BigInteger?> _checkpointEvery = CheckedOption.Integer(
        "--checkpoint-every",
        $"Seconds between checkpoints (default: {DefaultCheckpointSeconds})",
        least: 1,
        most: 86_400
    );

    private readonly Option<bool> _watch = new("--watch")
    {
        Description = "Audit again whenever a file changes, until Ctrl-C",
    };

    private readonly Option<bool> _mutate = new("--mutate")
    {
        Description = "Also audit small changes of each claim that holds, and show those that survive",
    };

    public AuditCommand(Terminal terminal)
        : base("audit", "Look for a counterexample to each claim or a proof of it, and print its verdict")
    {
        (_selection, _audit, _run) = (new(this), new(this), new(this));
        foreach (var option in new Option[] { _case, _mutate, _shard, _checkpoint, _checkpointEvery, _watch })
            Options.Add(option);
        SetAction(parsed =>
            (int)(
                parsed.GetValue(_watch)
                    ? new Watch(_selection.Paths(parsed), terminal).Run(
                        (stale, loaded) =>
                            new FailureReports(parsed, terminal).Around(() => Run(parsed, terminal, loaded, stale))
                    )
                    : Run(parsed, terminal, _ => { }, default)
            )
        );
    }

    private ExitStatus Run(ParseResult parsed, Terminal terminal, Action<Specification> loaded, CancellationToken stale)
    {
        var shard = parsed.GetValue(_shard);
        var options = _audit.Read(parsed) with { Case = parsed.GetValue(_case), Mutates = parsed.GetValue(_mutate) };
        RefuseConflicts(parsed, options, shard);
        var (specification, claims) = _selection.Load(parsed);
        loaded(specification);
        if (options.Case is not null && claims.Count != 1)
            throw new InputException(
                $"error: --case needs one claim, but {claims.Count} are selected; name it with --only"
            );

        var journal = new Journal(specification, claims, options, shard);
        using var checkpoint =
            options is { Case: null, Mutates: false } && !parsed.GetValue(_watch)
                ? OpenCheckpoint(parsed, journal, terminal)
                : null;
        var result = _run.Run(
            parsed,
            terminal,
            journal,
            options,
            parsed.GetValue(_checkpoint) is { } path ? [path] : [],
            stale
        );
        checkpoint?.Finish(isComplete: !result.Interrupted);
        // A shard has nothing to say of the claims in which it found no counterexample.
        return shard is not null && result is { Status: ExitStatus.Inconclusive, Interrupted: false }
            ? ExitStatus.Success
            : result.Status;
    }

    private void RefuseConflicts(ParseResult parsed, AuditOptions options, Shard? shard)
    {
        Option[] partial = [_case, _shard, _checkpoint, _checkpointEvery];
        if (options.Mutates && Array.Find(partial, option => parsed.GetResult(option) is not null) is { } other)
            throw new InputException(
                $"error: --mutate needs a whole audit in one run, so it cannot go with {other.Name}"
            );
        if (options.Case is not null && (options.UpTo is not null || options.Samples is not null || shard is not null))
            throw new InputException(
                "error: --case checks one case, so it cannot go with --up-to or --samples, nor with --shard"
            );
        if (shard is not null && _run.JsonPath(parsed) is null)
            throw new InputException("error: --shard needs --json FILE, which is what 'referee merge' reads");
    }

    private Checkpoint? OpenCheckpoint(ParseResult parsed, Journal journal, Terminal terminal)
    {
        var inputs = journal.Specification.Sources.Texts.Keys;
        var json = _run.JsonPath(parsed) is { } result && new OutputFile(result, inputs).IsOnDisk ? result : null;
        if ((parsed.GetValue(_checkpoint) ?? (json is null ? null : $"{json}.checkpoint")) is not { } path)
            return null;
        var seconds = (int?)parsed.GetValue(_checkpointEvery) ?? DefaultCheckpointSeconds;
        return new OutputFile(path, inputs).IsOnDisk
            ? new(path, TimeSpan.FromSeconds(seconds), journal, terminal)
            : throw InputException.In(path, "a checkpoint must be a file");
    }
}
