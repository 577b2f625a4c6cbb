using System.Text.Json;
using Referee.Audit.Cases;
using Referee.Audit.Results;
using Referee.Language.Syntax;
using Referee.Solving;

namespace Referee.Audit.Sharing;

internal sealed record RunOptions(Profile Profile, string? UpTo, int? Samples, string Seed, SatBackend Solver);

/// <summary>What two journals must have in common for their work to be joined.</summary>
/// <param name="Sources">A digest of the texts of the claims files, wherever they lie.</param>
internal sealed record RunIdentity(string Version, RunOptions Options, IReadOnlyList<string> Claims, string Sources)
{
    /// <summary>How another run differs, in a few words; null if it does not.</summary>
    public string? Difference(RunIdentity other) =>
        Sources != other.Sources ? "other claims files"
        : !Claims.SequenceEqual(other.Claims) ? "another selection of claims"
        : Options.Seed != other.Options.Seed ? $"another seed ({other.Options.Seed}, not {Options.Seed})"
        : Options != other.Options ? "other options"
        : Version != other.Version ? $"another version of Referee ({other.Version}, not {Version})"
        : null;
}

/// <param name="Stop">The case that ended the last stretch, if one did. Stretches are saved without it.</param>
internal sealed record ClaimRecord(string Id, IReadOnlyList<Stretch> Stretches, Trial? Stop, Sampled? Sampled)
{
    public static ClaimRecord Of(string id, ClaimJournal journal)
    {
        var stretches = journal.Stretches;
        return new(id, stretches, stretches.LastOrDefault()?.Sum.Stop, journal.Sampled);
    }

    public IEnumerable<Stretch> WithStop() =>
        Stretches.Select(
            (stretch, i) => i < Stretches.Count - 1 ? stretch : stretch with { Sum = stretch.Sum with { Stop = Stop } }
        );
}

/// <summary>A journal as it is saved, with the claims files, so that a merge needs nothing else.</summary>
internal sealed record JournalRecord(
    Shard? Shard,
    RunIdentity Run,
    string Folder,
    IReadOnlyList<string> Roots,
    OrderedDictionary<string, string> Files,
    IReadOnlyList<ClaimRecord> Work
)
{
    public static JsonSerializerOptions Json { get; } =
        new(ResultJson.Options) { Converters = { new ValueJson(), new StretchJson() } };

    /// <summary>What the types alone do not ensure of a record that was read.</summary>
    public bool IsWellFormed() =>
        (Shard is not var (index, count) || (1 <= index && index <= count && count <= Limits.Shards))
        && BigInteger.TryParse(Run.Options.Seed, null, out _)
        && BigInteger.TryParse(Run.Options.UpTo ?? "0", null, out _)
        && Run.Sources == Journal.Digest(Files.Values)
        && Roots.Append(Folder).All(path => !string.IsNullOrEmpty(path) && !path.Contains('\0'))
        && Run.Claims.Concat<object>(Work).All(item => item is not null)
        && Work.All(claim => claim.Sampled?.IsWellFormed() != false);

    public static JournalRecord Of(Journal journal)
    {
        var sources = journal.Specification.Sources;
        return new(
            journal.Shard,
            journal.Run,
            sources.Folder,
            journal.Specification.Roots,
            new(sources.Texts),
            [.. journal.Entries.Select(entry => ClaimRecord.Of(entry.Key, entry.Value))]
        );
    }
}
