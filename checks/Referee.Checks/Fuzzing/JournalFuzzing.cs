using System.Text.Json.Nodes;
using Referee.Audit;
using Referee.Audit.Sharing;
using Referee.Language;
using Referee.Language.Syntax;

namespace Referee.Checks.Fuzzing;

/// <summary>
/// The results of shards, and checkpoints. A damaged one is refused, or gives the very bytes of an undamaged run. One
/// whose checksum was made to fit again can say anything, so of that only a clean refusal or opening is asked.
/// </summary>
public static class JournalFuzzing
{
    private const string Claims = """
        claim holds forall n in 1.. assert n^2 >= n
        claim early forall v in [(1/2, [rho]), (3, [2*rho])] assert v[0] < 1
        claim sampled forall n in 1.. assert n < 50
        """;

    private static readonly string[] Words =
        "holds early sampled failed passed error skipped deep null true false -sl -x 1/0 tuple eisenstein text \" ,".Split(
            ' '
        );
    private static readonly AuditOptions Options = new()
    {
        Profile = Profile.Quick,
        UpTo = 20,
        Samples = 3,
        Proves = false,
        Jobs = 1,
    };
    private static readonly Lazy<Specification> Audited = new(() => Specification.Parse(Claims));
    private static readonly Lazy<string> Whole = new(() => Auditor.Run(Fresh(), Options).ToJson());
    private static readonly Lazy<string[]> Shards = new(() => [Saved(new(1, 2)), Saved(new(2, 2))]);
    private static readonly Lazy<string> Checkpoint = new(() => Saved(null));

    public static Test Tests => Group("Fuzzing", Fuzzer.Target("shard results", input =>
            {
                var which = input.Between(0, 1);
                var intact = input.Write("intact.json", Shards.Value[1 - which]);
                return Judge(input, Shards.Value[which], damaged =>
                    JournalFile.Merge(which == 0 ? [damaged, intact] : [intact, damaged])
                );
            }), Fuzzer.Target("checkpoints", input => Judge(input, Checkpoint.Value, damaged =>
                {
                    var journal = Fresh();
                    JournalFile.Resume(journal, damaged);
                    return journal;
                })));

    private static Journal Fresh(Shard? shard = null) => new(Audited.Value, Audited.Value.Claims, Options, shard);

    private static string Saved(Shard? shard)
    {
        var journal = Fresh(shard);
        var result = Auditor.Run(journal, Options);
        return JournalFile.ToJson(journal, shard is null ? null : result);
    }

    private static Fate Judge(Input input, string original, Func<string, Journal> open)
    {
        if (input.OneIn(4))
        {
            var forged = JsonNode.Parse(original);
            forged["journal"] = input.Damaged(forged["journal"], Words);
            forged["checksum"] = JournalFile.Checksum(
                System.Text.Json.JsonElement.Parse(forged["journal"].ToJsonString())
            );
            // Resuming takes its options from the command line, and merging takes them from here.
            Assert.NotNull(open(input.Write("damaged.json", forged.ToJsonString())).Options);
            return Fate.Unjudged;
        }
        var text = input.OneIn(2)
            ? input.Damaged(original, Words)
            : input.Damaged(JsonNode.Parse(original), Words).ToJsonString();
        var journal = open(input.Write("damaged.json", text));
        Assert.Equal(Whole.Value, Auditor.Run(journal, journal.Options with { Proves = false, Jobs = 1 }).ToJson());
        return Fate.Confirmed;
    }
}
