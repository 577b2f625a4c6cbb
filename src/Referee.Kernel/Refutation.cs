namespace Referee.Kernel;

/// <summary>
/// The rule for a counterexample: the "case" lies in the "claim"'s domains, meets its hypotheses and makes an assertion
/// false, ending on the stated "comparison". A word that the kernel cannot compute takes its value from the "facts",
/// if their bounds meet, or else from "assumed", and is then reported as assumed.
/// </summary>
public static class Refutation
{
    /// <summary>Opens the rejections which say that the case was evaluated and does not refute the claim.</summary>
    public const string Contradicts = "no counterexample";

    internal static Theorem Check(JsonElement json)
    {
        var (claim, facts) = (Statement.Read(json.Field("claim")), Theorem.Facts(json));
        var values = json.Field("case").EnumerateObject().ToDictionary(p => p.Name, p => Expr.Read(p.Value));
        SortedSet<string> assumed = new(StringComparer.Ordinal);
        var measured = Fact.Values(facts);
        var comparison = Run(claim, values, call => measured.GetValueOrDefault($"{call}") ?? Assumed(call));
        Require(comparison == json.Field("comparison").Text(), $"the last condition is another: {comparison}");
        var @case = string.Join(", ", values.Select(pair => $"{pair.Key} = {pair.Value}"));
        var verdict = $"claim {claim.Id} is false{(values.Count > 0 ? $" at {@case}" : "")}: {comparison}";
        return new([verdict, .. facts.Select(fact => fact.Sentence)], [.. assumed]) { Claim = claim };

        Expr? Assumed(Expr call)
        {
            if (!json.Field("assumed").TryGetProperty($"{call}", out var given))
                return null;
            var value = new Evaluator(_ => null).Evaluate(Expr.Read(given));
            assumed.Add($"{call} = {value}");
            return value;
        }
    }

    /// <summary>The value of a call, if the facts fix it.</summary>
    public static Expr? Measured(IEnumerable<Fact> facts, Expr call) => Fact.Values(facts).GetValueOrDefault($"{call}");

    /// <summary>Evaluates a claim at a case that must refute it, and gives the last condition evaluated.</summary>
    public static string Run(Statement claim, Dictionary<string, Expr> values, Func<Expr, Expr?> otherWords)
    {
        var evaluator = new Evaluator(otherWords);
        var variables = claim.Clauses.Where(c => c.Head == "forall").SelectMany(c => c[0].Parts()).Where(p => p.IsLeaf);
        Require(variables.Select(v => v.Head).ToHashSet().SetEquals(values.Keys), "the case has other variables");
        foreach (var clause in claim.Clauses)
            if (clause is ("forall", [var pattern, var domain]))
            {
                var value = new Evaluator(_ => null).Evaluate(pattern.With(values));
                Statement.Bind(pattern, Member(evaluator, value, domain), evaluator.Variables);
            }
            else if (clause.Head == "define")
                Statement.Bind(clause[0], evaluator.Evaluate(clause[1]), evaluator.Variables);
            else if (!evaluator.Holds(clause[0]))
                return clause.Head == "assert"
                    ? evaluator.LastCondition
                    : throw new RejectedException($"{Contradicts}: a hypothesis fails");
        throw new RejectedException($"{Contradicts}: every assertion holds");
    }

    // Equal values may differ in type, as 3 and 3 + 0*rho do, so a list's own item stands for the value.
    private static Expr Member(Evaluator evaluator, Expr value, Expr domain)
    {
        var outside = $"{Contradicts}: {value} is not in {domain}";
        if (Statement.HoldsIntegers(domain))
        {
            Require(IsIntegral(value), $"{value} is not made of integers");
            Require(Statement.Membership(value, domain).All(evaluator.Holds), outside);
            return value;
        }
        var list = evaluator.Evaluate(domain);
        // Graphs cannot be compared, so a case must spell one as the list does.
        if (value.Parts().Any(part => part is ("Circulant" or "EJ" or "Gaussian", _)))
            return Words.Items(list).Any(item => item.Key == value.Key) ? value : throw new RejectedException(outside);
        Require(evaluator.Holds(Expr.Of("contains", list, value)), outside);
        return list is ("[]", var items) ? items.First(item => Words.Compare(item, value) == 0) : value;
    }

    private static bool IsIntegral(Expr value) =>
        value is ("[]" or "()", var parts) ? parts.All(IsIntegral) : value.Number?.Bottom.IsOne == true;
}
