using System.Collections.Concurrent;
using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using Referee.Language;
using Referee.Language.Checking;

namespace Referee.Audit.Sharing;

/// <summary>The work of one run so far, which can be saved, taken up again, and joined with that of other shards.</summary>
public sealed class Journal
{
    private readonly ConcurrentDictionary<string, ClaimJournal> _claims = [];

    /// <param name="shard">The part to do; null for the whole audit, with its verdicts.</param>
    public Journal(Specification specification, IReadOnlyList<Claim> claims, AuditOptions options, Shard? shard = null)
        : this(
            new(
                Version,
                new(options.Profile, options.UpTo?.ToString(), options.Samples, $"{options.Seed}", options.Solver),
                [.. claims.Select(claim => claim.Id)],
                Digest(specification.Sources.Texts.Values)
            ),
            specification,
            shard
        ) => Claims = claims;

    internal Journal(RunIdentity run, Specification specification, Shard? shard) =>
        (Run, Specification, Shard, Claims) = (
            run,
            specification,
            shard,
            [.. run.Claims.Select(id => specification[id])]
        );

    /// <summary>Where chunks begin and end may differ between builds, so work is only continued by the build that began it.</summary>
    public static string Version { get; } =
        typeof(Journal).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public Specification Specification { get; }

    public Shard? Shard { get; }

    public IReadOnlyList<Claim> Claims { get; }

    /// <summary>The options that decide the results.</summary>
    public AuditOptions Options =>
        new()
        {
            Profile = Run.Options.Profile,
            UpTo = Run.Options.UpTo is { } bound ? BigInteger.Parse(bound, null) : null,
            Samples = Run.Options.Samples,
            Seed = BigInteger.Parse(Run.Options.Seed, null),
            Solver = Run.Options.Solver,
        };

    /// <summary>The cases that have passed so far.</summary>
    public long Cases => _claims.Values.Sum(claim => claim.Stretches.Sum(stretch => stretch.Sum.Passed));

    internal RunIdentity Run { get; }

    internal IEnumerable<KeyValuePair<string, ClaimJournal>> Entries =>
        _claims.OrderBy(entry => entry.Key, StringComparer.Ordinal);

    internal ClaimJournal Of(string id) => _claims.GetOrAdd(id, _ => new(Shard is not null, []));

    /// <summary>Takes over saved work. For the whole audit that is the stretches up to the first gap.</summary>
    internal void Restore(string id, IEnumerable<Stretch> saved, Sampled? sampled)
    {
        List<Stretch> stretches = [];
        foreach (var stretch in saved.OrderBy(stretch => stretch.First))
            if (Shard is not null || stretch.First == (stretches.LastOrDefault()?.Next ?? 0))
                stretches.Add(stretch);
        var isFinished = stretches.Exists(stretch => stretch.Sum.IsLast || stretch.Sum.Stop is not null);
        _claims[id] = new(Shard is not null, Run.Version == Version || isFinished ? stretches : [])
        {
            Sampled = sampled,
        };
    }

    internal static string Digest(IEnumerable<string> texts) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', texts))));
}
