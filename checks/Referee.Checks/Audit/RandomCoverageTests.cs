using Referee.Audit;
using Referee.Audit.Results;
using Referee.Audit.Sharing;
using Referee.Language;
using Referee.Language.Syntax;
using Referee.Language.Words;

namespace Referee.Checks.Audit;

/// <summary>A random case counts once, and only if the enumeration has not covered it.</summary>
public static class RandomCoverageTests
{
    private static readonly AuditOptions Quick = new()
    {
        Profile = Profile.Quick,
        Proves = false,
        Jobs = 1,
    };

    public static Test Tests =>
        Group(
            "Audit/RandomCoverage",
            [
                CountsWhatIsNew("forall n in 1.. assert seen([n])", least: 100),
                CountsWhatIsNew("forall n in 1..47 assert seen([n])", least: 7),
                CountsWhatIsNew(
                    "forall k in [1, 2], n in 1.. assert seen([k, n]) and sum(i in 1..n: i) > 0",
                    least: 90
                ),
                CountsWhatIsNew("forall n in 1.., k in 0..n assert seen([n, k]) and sum(i in 1..n: i) > 0", least: 90),
                CountsWhatIsNew("forall n in 1.. where n < 43 assert seen([n])", least: 1),
                Case("a claim with no case beyond the range has no random case", () =>
                    Assert.Equal(
                        RandomCoverage.None,
                        Audits.One("forall n in 1.. where n < 30 assert n > 0", Quick with { UpTo = 40 }).Random
                    )
                ),
                Case("a claim that grows fast counts no more cases than there are sizes", () =>
                {
                    var result = Audits.One("forall e in 1.. assert diameter(Circulant(3^e, [1, 2])) > 0", Quick);
                    var covered = int.Parse(result.Exhaustive.UpTo, null);
                    var largest = int.Parse(result.Random.Largest ?? $"{covered}", null);
                    Assert.InRange(result.Random.Cases, 0, largest - covered);
                }),
                Case("a few samples are all spent beyond the range", () =>
                {
                    var result = Audits.One("forall n in 1.. samples 2 assert n > 0", Quick);
                    Assert.Equal(2, result.Random.Cases);
                    Assert.True(BigInteger.Parse(result.Random.Largest, null) > 2_000);
                }),
                Case("a claim that asks for few samples gets them just beyond the range", () =>
                {
                    const string Clauses = "forall n in 3.. up_to 300 samples 3 assert diameter(Circulant(n, [1])) > 0";
                    var random = Audits.One(Clauses, Quick with { Profile = Profile.Standard }).Random;
                    Assert.Equal((3, 0), (random.Cases, random.Skipped));
                    Assert.InRange(long.Parse(random.Largest, null), 301, 100_000);
                }),
                Case("cases that the upward sweep overtakes no longer count", () =>
                {
                    var result = Audits.One("forall n in 0.. assert n < 9000", Quick with { UpTo = 10 });
                    Assert.Equal(("n = 9000", 1), (result.RefutedAt(), result.Random.Cases));
                    Assert.True(BigInteger.Parse(result.Random.Largest, null) > 9_000);
                }),
                Case("a journal that counted every draw is sampled again", () =>
                {
                    string[] shards = ["journals/shard-1.json", "journals/shard-2.json"];
                    var journal = JournalFile.Merge(Array.ConvertAll(shards, Compatibility.Fixtures.PathOf));
                    var merged = Auditor.Run(journal, journal.Options);
                    var fresh = Auditor.Run(journal.Specification, journal.Options, journal.Claims);
                    Assert.Equal(RandomOf(fresh), RandomOf(merged));

                    static RandomCoverage RandomOf(AuditResult result) =>
                        result.Claims.Single(claim => claim.Id == "cycle.diameter").Random;
                }),
                Case("a counterexample that was drawn beyond another range stands", () =>
                {
                    var specification = Specification.Parse("claim c forall n in 0.. assert n != 123456789");
                    var journal = new Journal(specification, specification.Claims, Quick);
                    var failing = new Referee.Audit.Cases.Case([123456789], 123456789);
                    journal.Of("c").Sampled = new(new(16, "99"), new(failing, Referee.Audit.Cases.Outcome.Failed, 0));
                    Assert.Equal("n = 123456789", Auditor.Run(journal, Quick).Claims[0].RefutedAt());
                }),
            ]
        );

    /// <summary>The count must be that of the distinct cases past size 40 which the assertion saw.</summary>
    private static Test CountsWhatIsNew(string clauses, int least) => Case($"counts what is new: {clauses}", () =>
        {
            HashSet<string> beyond = [];
            var seen = new Word("seen(xs: [number]) -> truth", "", (_, arguments) =>
            {
                if (arguments[0].ToIntegers().Max() > 40)
                    beyond.Add($"{arguments[0]}");
                return true;
            });
            var specification = Specification.Parse($"claim c {clauses}", vocabulary: Vocabulary.Standard.With(seen));
            var result = Auditor.Run(specification, Quick with { UpTo = 40, Samples = 100 }).Claims[0];
            Assert.Equal(beyond.Count, result.Random.Cases);
            Assert.InRange(result.Random.Cases, least, 100);
        });
}
