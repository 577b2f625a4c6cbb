using System.Text.Json;
using System.Text.Json.Serialization;
using Referee.Audit.Cases;
using Referee.Audit.Results;
using Referee.Audit.Sweeping;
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

/// <param name="Stretches">Each as "first next passed pending work reached flags", to keep the file small.</param>
/// <param name="Stop">The case that ended the last stretch, if one did.</param>
internal sealed record ClaimRecord(string Id, IReadOnlyList<string> Stretches, Trial? Stop, Sampled? Sampled)
{
    public static ClaimRecord Of(string id, ClaimJournal journal)
    {
        var stretches = journal.Stretches;
        return new(id, stretches.ConvertAll(Write), stretches.LastOrDefault()?.Sum.Stop, journal.Sampled);
    }

    public IEnumerable<Stretch> Read() =>
        Stretches.Select((line, i) => Read(line.Split(' '), i == Stretches.Count - 1 ? Stop : null));

    private static string Write(Stretch s) =>
        $"{s.First} {s.Next} {s.Sum.Passed} {s.Sum.Pending} {s.Sum.Work} {s.Sum.Reached} -{(s.EndsStripe ? "s" : "")}{(s.Sum.IsLast ? "l" : "")}{(s.Sum.IsExhausted ? "x" : "")}";

    private static Stretch Read(string[] fields, Trial? stop)
    {
        var (numbers, flags) = (Array.ConvertAll(fields[..5], field => long.Parse(field, null)), fields[6]);
        var sum = new ChunkResult(
            numbers[2],
            numbers[3],
            numbers[4],
            BigInteger.Parse(fields[5], null),
            stop,
            flags.Contains('l'),
            flags.Contains('x')
        );
        return new(numbers[0], numbers[1], flags.Contains('s'), sum);
    }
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
    public static JsonSerializerOptions Json { get; } = new(ResultJson.Options) { Converters = { new ValueJson() } };

    /// <summary>Shows damage that leaves the JSON well formed.</summary>
    [JsonIgnore]
    public string Checksum => Journal.Digest([JsonSerializer.Serialize(this, Json)]);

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
