using Referee.Audit;
using Referee.Audit.Results;
using Referee.Audit.Sharing;
using Referee.Language;
using Referee.Language.Syntax;
using Referee.Language.Words;

namespace Referee.Checks.Audit;

/// <summary>Each phase of an audit ends when the profile's work is spent, whatever the shape of the claim.</summary>
public static class BudgetTests
{
    private const string CostlyFromMidway = "forall n in 1.. assert n < 1500 or spend(1000000)";

    private static readonly Budgets Allowed = Budgets.Of(Profile.Quick);
    private static readonly AuditOptions Quick = new()
    {
        Profile = Profile.Quick,
        Proves = false,
        Jobs = 1,
    };
    private static readonly AuditOptions Unsampled = Quick with { Samples = 0 };

    public static Test Tests =>
        Group(
            "Audit/Budgets",
            [Case("cases that turn costly in the middle of a chunk end the range at a whole size", () =>
                {
                    var (result, spent) = Spending(CostlyFromMidway, Unsampled);
                    Assert.InRange(spent, 1, 2 * Allowed.Sweep);
                    Assert.True(result.Exhaustive.LimitedByWork);
                    Assert.Equal($"{result.Exhaustive.Cases}", result.Exhaustive.UpTo);
                    Assert.InRange(result.Exhaustive.Cases, 1499, 1499 + spent / 1_000_000);
                }), Case("a range that was asked for is covered at any cost", () => Assert.Equal(new ExhaustiveCoverage("1600", 1600), Spending(CostlyFromMidway, Unsampled with { UpTo = 1600 }).Result.Exhaustive)), Case("shards and threads abandon the same chunk", () =>
                {
                    using var scratch = new Scratch();
                    var file = scratch.Write(
                        "a.claims",
                        "claim c forall n in 1.. assert n < 1500 or sum(i in 1..500000: i) > totient(n)"
                    );
                    string[] audit = ["audit", file, "--profile", "quick"];
                    string[] shards = [scratch.PathOf("1.json"), scratch.PathOf("2.json"), scratch.PathOf("3.json")];
                    for (var i = 0; i < shards.Length; i++)
                        Command.Run([.. audit, "--shard", $"{i + 1}/3", "--json", shards[i]]);
                    var whole = Command.Run([.. audit, "--jobs", "3", "--json", "-"]);
                    Assert.True((bool)whole.Json["claims"][0]["exhaustive"]["limited_by_work"]);
                    Assert.Equal(whole.Output, Command.Run(["merge", .. shards, "--json", "-"]).Output);
                }), Case("cases of size 0 together cost no more than one case may", () =>
                {
                    var texts = $"[{string.Join(", ", Enumerable.Range(0, 30).Select(i => $"\"{i}\""))}]";
                    var (result, spent) = Spending($"forall a in {texts}, b in {texts} assert spend(10^7)", Unsampled);
                    Assert.InRange(spent, Allowed.Case, 2 * Allowed.Case);
                    Assert.Equal(Verdict.Undecided, result.Verdict);
                }), Case("a short list of costly graphs is still taken whole", () => Assert.Equal(new ExhaustiveCoverage("0", 3, Complete: true), Spending("forall G in [EJ(2, 1), EJ(3, 1), EJ(4, 1)] assert spend(10^7)", Quick).Result.Exhaustive)), Case("random cases that are all costly end the sampling", () =>
                {
                    var (result, spent) = Spending("forall n in 1.. assert spend(900000)", Quick with { UpTo = 0 });
                    Assert.InRange(spent, 1, 6 * Allowed.LargestSample);
                    Assert.InRange(result.Random.Cases, 1, Allowed.Samples - 1);
                }), Case("a shard that owns no chunk stops listing the others", () =>
                {
                    var specification = Spender(
                        "forall n in 1.. where spend(10^6) forall k in 1..1 assert true",
                        out var spent
                    );
                    Auditor.Run(
                        new Journal(specification, specification.Claims, Unsampled, new(1, 100_000)),
                        Unsampled
                    );
                    Assert.InRange(spent(), 1, 2 * Allowed.Sweep);
                }), Case("a table of cases ends with a blank row when the budget is spent", () =>
                {
                    var specification = Spender("forall n in 1.. assert spend(100000)", out var spent);
                    var rows = new CaseTable(specification, specification.Claims[0], Quick).Rows().ToList();
                    Assert.InRange(spent(), Allowed.Sweep, 3 * Allowed.Sweep);
                    Assert.Equal(("", null), (rows[^1].Values.Single(), rows[^1].Holds));
                    Assert.All(rows[..^1], row => Assert.True(row.Holds));
                }), Case("a table ends too if no case meets the hypotheses", () =>
                {
                    var specification = Spender(
                        "forall a in 1.., b in 1.. where a < 0 forall c in 1.. assert true",
                        out _
                    );
                    Assert.Null(
                        Assert.Single(new CaseTable(specification, specification.Claims[0], Quick).Rows()).Holds
                    );
                }), Case("circulants of every degree hold as far as the budget goes", () =>
                {
                    var result = Audits.One(
                        "forall k in 1.., (n, S) in circulants(k) assert degree(Circulant(n, S)) >= 2*k - 1",
                        Quick
                    );
                    var size = int.Parse(result.Exhaustive.UpTo, null);
                    Assert.Equal((Verdict.Holds, true), (result.Verdict, result.Exhaustive.LimitedByWork));
                    Assert.Equal(Enumerable.Range(2, size - 1).Sum(n => (1L << n / 2) - 1), result.Exhaustive.Cases);
                }), Case("circulants may have many jumps, and too many are out of budget rather than an error", () =>
                {
                    Assert.Equal(Verdict.Holds, WithJumps("600"));
                    Assert.Equal(Verdict.Undecided, WithJumps("10^20"));
                    Assert.Equal(Verdict.Error, WithJumps("0"));

                    static Verdict WithJumps(string count) =>
                        Audits.One($"forall (n, S) in circulants({count}) assert length(S) == {count}", Quick).Verdict;
                }), Case("cases that are long numbers are charged by their length", () =>
                {
                    const string Clauses = "forall n in 2^64000..2^64000 + 100000 assert true";
                    Assert.InRange(Audits.One(Clauses, Unsampled).Exhaustive.Cases, 1, Allowed.Sweep / 1000);
                })]
        );

    private static (ClaimResult Result, long Spent) Spending(string clauses, AuditOptions options) =>
        (Auditor.Run(Spender(clauses, out var spent), options).Claims[0], spent());

    // The word takes no time, so a test can afford to spend whole budgets.
    private static Specification Spender(string clauses, out Func<long> spent)
    {
        long total = 0;
        spent = () => total;
        var spend = new Word("spend(units: number) -> truth", "", (evaluation, arguments) =>
        {
            evaluation.Budget.Spend(arguments[0].Small);
            total += arguments[0].Small;
            return true;
        });
        return Specification.Parse($"claim c {clauses}", vocabulary: Vocabulary.Standard.With(spend));
    }
}
