using Referee.Audit;
using Referee.Audit.Cases;
using Referee.Audit.Results;
using Referee.Language;

namespace Referee.Checks.Support;

/// <summary>Audits claims that are given as text.</summary>
public static class Audits
{
    /// <summary>Audits one claim, given by its clauses.</summary>
    public static ClaimResult One(string clauses, AuditOptions options = null) =>
        Assert.Single(All($"claim c {clauses}", options).Claims);

    public static AuditResult All(string text, AuditOptions options = null) =>
        Auditor.Run(Specification.Parse(text), options ?? new());

    /// <summary>Options that enumerate to a size and sample nothing.</summary>
    public static AuditOptions Exhaustive(int upTo) => new() { UpTo = upTo, Samples = 0 };

    /// <summary>The counterexample of a refuted claim, as <c>n = 40</c>.</summary>
    public static string RefutedAt(this ClaimResult result)
    {
        Assert.Equal(Verdict.Refuted, result.Verdict);
        return CaseText.Write(result.Counterexample.Values);
    }
}
