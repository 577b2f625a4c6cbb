using Referee.Audit.Results;
using Referee.Language;
using Referee.Language.Checking;

namespace Referee.Audit;

/// <summary>What <c>uses</c> means for a run: which claims must be audited too, and when a proof makes a verdict.</summary>
internal static class Premises
{
    /// <summary>The claims, each preceded by those that it rests on and that have not come yet.</summary>
    public static List<Claim> InOrder(Specification specification, IEnumerable<Claim> claims)
    {
        List<Claim> ordered = [];
        HashSet<Claim> seen = [];
        foreach (var claim in claims)
            Visit(claim);
        return ordered;

        void Visit(Claim claim)
        {
            if (!seen.Add(claim))
                return;
            foreach (var premise in claim.Syntax.Uses)
                Visit(specification[premise.Identifier]);
            ordered.Add(claim);
        }
    }

    /// <summary>The final verdict of a claim, given those of its premises. A refutation stands whatever they are.</summary>
    public static ClaimResult Settle(ClaimResult result, Func<string, ClaimResult> settled)
    {
        if (result.Verdict is Verdict.Refuted or Verdict.Error || result.Problem == Problem.Interrupted)
            return result;
        var premises = result.Source.Uses.Distinct().Select(settled).ToList();
        if (premises.Find(premise => premise.Verdict is Verdict.Refuted or Verdict.Error) is { } broken)
        {
            var state = broken.Verdict == Verdict.Refuted ? "is refuted" : "has an error";
            return result with
            {
                Verdict = Verdict.Error,
                Proof = null,
                Problem = new($"it uses {broken.Id}, which {state}", [], null),
            };
        }
        if (result.Proof is not { } proof)
            return result;
        List<string> open = [.. proof.Assumes.Distinct().Where(id => settled(id).Verdict != Verdict.Proved)];
        return result with
        {
            Verdict = open.Count == 0 ? Verdict.Proved : result.Verdict,
            Proof = proof with { Assumes = open },
        };
    }
}
