using System.Text.Json.Nodes;
using Referee.Audit;
using Referee.Audit.Results;
using Referee.Audit.Sharing;
using Referee.Language;
using Referee.Language.Checking;
using Referee.Language.Words;

namespace Referee.Checks.Cli;

public static class ShardTests
{
    private const string Claims = """
        claim holds forall n in 7.., s in 2..n/2 where gcd(n, s) == 1 up_to quick 150 assert diameter(Circulant(n, [1, s])) > 1
        claim early forall x in integers, y in integers where x != y assert x*y != -391 and x*y != 989 expect refuted
        claim sampled forall (n, a) in frobenius assert n < 3000 or a mod 3 != 0 expect refuted
        claim growing forall x in 1.., y in 1.., z in 1.. assert totient(x + y + z) > 1
        claim mixed forall v in [(1/2, [rho]), (3, [2*rho])] assert v[0] < 1 expect refuted
        claim closed assert 1 + 1 == 2
        claim empty forall n in 1.. where n < 0 assert false
        claim broken forall n in 0.. assert 1/(n - 77) != 0
        """;

    public static Test Tests =>
        Group("Cli/Shards", Case("a merge gives the bytes of one run, without the claims file", () =>
            {
                using var scratch = new Scratch();
                var file = scratch.Write("a.claims", Claims);
                var whole = Command.Run("audit", file, "--profile", "quick", "--json", "-");
                var (three, seven) = (Shards(scratch, file, 3), Shards(scratch, file, 7));
                File.Delete(file);
                foreach (var shards in new[] { three, seven })
                {
                    var merged = Command.Run(["merge", .. shards.Reverse(), "--json", "-"]);
                    Assert.Equal((whole.Status, whole.Output), (merged.Status, merged.Output));
                }
                var parts = three
                    .Select(path => (long)JsonNode.Parse(File.ReadAllText(path))["claims"][0]["exhaustive"]["cases"])
                    .ToList();
                Assert.Equal((long)whole.Json["claims"][0]["exhaustive"]["cases"], parts.Sum());
                Assert.InRange(parts.Max(), parts.Min(), parts.Min() * 6 / 5);
            }), Case("a merge refuses what is not exactly the shards of one run", () =>
            {
                using var scratch = new Scratch();
                var file = scratch.Write("a.claims", "claim c forall n in 1.. assert totient(n) <= n");
                var (shards, text) = (Shards(scratch, file, 2), "");
                Command.Run("merge", shards[0]).AssertRefused("1 of 2 shards are missing: 2/2");
                Command.Run("merge", shards[0], shards[1], shards[0]).AssertRefused("shard 1/2 is repeated");
                text = File.ReadAllText(shards[1]);
                Refuses(text[..(text.Length / 2)], "truncated");
                Refuses(text.Replace("\"format\": 1", "\"format\": 2"), "format 2 is unknown");
                Refuses(text.Replace("\"interrupted\": false", "\"interrupted\": true"), "not a finished shard");
                Refuses(text.Replace("totient(n) <= n", "true"), "checksum");
                Refuses(
                    Command.Run("audit", file, "--profile", "quick", "--json", "-").Output,
                    "not written by a run with --shard"
                );
                Refuses(File.ReadAllText(Shards(scratch, file, 3)[1]), "another number of shards");
                Refuses(Second(file, "--seed", "2"), "another seed");
                Refuses(Second(file, "--up-to", "50"), "other options");
                Refuses(
                    Second(scratch.Write("b.claims", "claim c forall n in 1.. assert totient(n) < n + 1")),
                    "other claims"
                );

                string Second(string claims, params string[] options) =>
                    Command
                        .Run(["audit", claims, "--profile", "quick", "--shard", "2/2", "--json", "-", .. options])
                        .Output;

                void Refuses(string second, string cause) =>
                    Command.Run("merge", shards[0], scratch.Write("second.json", second)).AssertRefused(cause);
            }), Case("a shard's exit status tells only of what it found", () =>
            {
                Assert.Equal(
                    0,
                    Command
                        .Audit("claim c forall n in 1..4 assert n != 9 expect refuted", "--shard", "1/2", "--json", "-")
                        .Status
                );
                Assert.Equal(
                    1,
                    Command.Audit("claim c forall n in 1..4 assert n > 9", "--shard", "1/2", "--json", "-").Status
                );
                Command.Audit("claim c assert true", "--shard", "0/2", "--json", "-").AssertRefused("I from 1 to N");
                Command.Audit("claim c assert true", "--shard", "1/2").AssertRefused("--shard needs --json");
            }), Resumes(null), Resumes(new Shard(2, 3)), Case("a checkpoint of another run is set aside, not used or lost", () =>
            {
                using var scratch = new Scratch();
                var other = Specification.Parse("claim c assert false");
                var saved = JournalFile.ToJson(new(other, other.Claims, new()));
                scratch.Write("r.json.checkpoint", saved);
                var run = Command.Audit("claim c assert true", "--json", scratch.PathOf("r.json"));
                Assert.Contains("this checkpoint is of other claims files", run.Error);
                Assert.Equal(
                    ["r.json", "r.json.checkpoint.1"],
                    Directory.GetFiles(scratch.Folder).Select(Path.GetFileName).Order()
                );
                Assert.Equal((0, saved), (run.Status, File.ReadAllText(scratch.PathOf("r.json.checkpoint.1"))));
            }));

    private static string[] Shards(Scratch scratch, string file, int count) =>
        [
            .. Enumerable
                .Range(1, count)
                .Select(index =>
                {
                    var path = scratch.PathOf($"{index}-of-{count}.json");
                    Command.Run("audit", file, "--profile", "quick", "--shard", $"{index}/{count}", "--json", path);
                    return path;
                }),
        ];

    // Enough chunks that the stripes have grown longer than one.
    private static Test Resumes(Shard? shard) =>
        Case($"a run resumes from its checkpoint and repeats nothing: {shard?.ToString() ?? "whole"}", () =>
        {
            using var scratch = new Scratch();
            using var stopper = new Stopper();
            long visits = 0;
            var visit = new Word("visit(n: number) -> truth", "", (_, _) => ++visits > 0);
            var specification = Specification.Parse(
                "claim c forall x in 1.., y in 1..x assert visit(y)",
                vocabulary: Vocabulary.Standard.With(visit)
            );
            var options = new AuditOptions
            {
                UpTo = 3_200,
                Samples = 0,
                Jobs = 1,
            };
            var (whole, first, second) = (Fresh(), Fresh(), Fresh());
            var expected = JournalFile.ToJson(whole, Auditor.Run(whole, options));
            var all = visits;
            (stopper.After, visits) = (all * 9 / 10, 0);
            Assert.True(Auditor.Run(first, options, stopper, stopper.Token).Interrupted);
            JournalFile.Resume(second, scratch.Write("checkpoint", JournalFile.ToJson(first)));
            var result = Auditor.Run(second, options);
            Assert.Equal((expected, all), (JournalFile.ToJson(second, result), visits));

            Journal Fresh() => new(specification, specification.Claims, options, shard);
        });

    private sealed class Stopper : CancellationTokenSource, IAuditObserver
    {
        public long After { get; set; }

        public void Progressed(Claim claim, AuditPhase phase, ExhaustiveCoverage covered)
        {
            if (covered.Cases > After)
                Cancel();
        }

        public void Finished(ClaimResult result) { }
    }
}
