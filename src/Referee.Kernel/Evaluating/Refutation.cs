namespace Referee.Kernel;

/// <summary>
/// The rule for a counterexample: the "case" lies in the "claim"'s domains, meets its hypotheses and makes an assertion
/// false, ending on the stated "comparison". A call that the kernel cannot compute takes its value from the "facts",
/// if their bounds meet, or else from "assumed", and is then reported as assumed.
/// </summary>
internal static class Refutation
{
    /// <summary>Opens the rejections which say that the case was evaluated and does not refute the claim.</summary>
    public const string Contradicts = "no counterexample";

    public static Theorem Check(JsonElement json)
    {
        var (claim, facts) = (TermReader.Statement(json.Field("claim")), Fact.CheckAll(json));
        var reader = new TermReader();
        var values = json.Field("case")
            .EnumerateObject()
            .ToDictionary(field => field.Name, field => reader.Term(field.Value));
        var offered = json.Field("assumed").Each(pair => (reader.Term(pair[0]), reader.Term(pair[1]))).ToDictionary();
        var (measured, assumed) = (Fact.Values(facts), new Dictionary<Term, Term>());
        var comparison = Run(claim, values, call => measured.GetValueOrDefault(call) ?? Assumed(call));
        Require(comparison == json.Field("comparison").Text(), $"the last condition is another: {comparison}");
        var @case = string.Join(", ", values.Select(pair => $"{pair.Key} = {pair.Value}"));
        var verdict = $"claim {claim.Id} is false{(values.Count > 0 ? $" at {@case}" : "")}: {comparison}";
        return new([verdict, .. facts.Select(fact => fact.Sentence)], [.. Sentences(assumed)]) { Claim = claim };

        // A graph or a group that the kernel cannot build stands for itself.
        Term? Assumed(Term call)
        {
            if (IsUnbuilt(call))
                return assumed[call] = call;
            return offered.TryGetValue(call, out var value) ? assumed[call] = new Evaluator().Evaluate(value) : null;
        }
    }

    public static bool IsUnbuilt(Term call) => call.Sort.Kind is SortKind.Graph or SortKind.Group or SortKind.Routing;

    /// <summary>Evaluates a claim at a case that must refute it, and gives the last condition evaluated.</summary>
    public static string Run(Statement claim, Dictionary<string, Term> values, Func<Term, Term?> otherWords)
    {
        var evaluator = new Evaluator(otherWords);
        var names = claim
            .Clauses.Where(clause => clause.Kind == ClauseKind.ForAll)
            .SelectMany(clause => clause.Variables!.Parts());
        Require(
            names.OfType<Variable>().Select(name => name.Name).ToHashSet().SetEquals(values.Keys),
            "the case has other variables"
        );
        foreach (var (kind, term, variables) in claim.Clauses)
        {
            if (kind == ClauseKind.ForAll)
            {
                var written = variables!.Rewrite((part, _) => part is Variable variable ? values[variable.Name] : null);
                var value = evaluator.Evaluate(written);
                Require(IsMember(value, term, evaluator), $"{Contradicts}: {value} is not in {term}");
                evaluator.Bind(variables, value);
            }
            else if (kind == ClauseKind.Define)
                evaluator.Bind(variables!, evaluator.Evaluate(term));
            else if (!evaluator.Holds(term))
            {
                Require(kind == ClauseKind.Assert, $"{Contradicts}: a hypothesis fails");
                return evaluator.LastCondition;
            }
        }
        throw new RejectedException($"{Contradicts}: every assertion holds");
    }

    // Graphs cannot be compared, so a case must name one as the list does.
    private static bool IsMember(Term value, Term domain, Evaluator evaluator) =>
        domain switch
        {
            { Sort.Kind: SortKind.Domain } => evaluator.Holds(
                And(Definedness.OfCall(domain), Signatures.Membership(value, domain))
            ),
            (Word.Range, [var from, var to]) => evaluator.Holds(And(AtMost(from, value), AtMost(value, to))),
            _ => evaluator.Evaluate(domain).Args.Contains(value),
        };

    // That something unbuilt has a value goes without saying if it is part of another assumption.
    private static IEnumerable<string> Sentences(Dictionary<Term, Term> assumed)
    {
        var inner = assumed.Keys.SelectMany(call => call.Parts().Skip(1)).ToHashSet();
        return assumed
            .Where(pair => !IsUnbuilt(pair.Key) || !inner.Contains(pair.Key))
            .Select(pair => IsUnbuilt(pair.Key) ? $"{pair.Key} has a value" : $"{pair.Key} = {pair.Value}")
            .Order(StringComparer.Ordinal);
    }
}
