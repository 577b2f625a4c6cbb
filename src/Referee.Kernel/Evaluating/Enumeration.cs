namespace Referee.Kernel;

/// <summary>
/// The rule for a certificate of kind "evaluation": the "claim" has finitely many cases, and is true in each. Nothing
/// may be assumed, so a call that the kernel cannot compute needs "facts" that fix it.
/// </summary>
internal static class Enumeration
{
    public static Theorem Check(JsonElement json)
    {
        var (claim, facts) = (TermReader.Statement(json.Field("claim")), Fact.CheckAll(json));
        Run(claim, Fact.Values(facts).GetValueOrDefault);
        return new([$"claim {claim.Id} holds, by evaluating every case", .. facts.Select(fact => fact.Sentence)], [])
        {
            Claim = claim,
            Holds = true,
        };
    }

    public static void Run(Statement claim, Func<Term, Term?> measured)
    {
        Require(claim.Clauses.All(clause => clause.Term.Sort.Kind != SortKind.Domain), "the claim has endless cases");
        Require(new Evaluator(measured).Holds(claim.Formula), "the claim is false");
    }
}
