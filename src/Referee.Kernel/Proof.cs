namespace Referee.Kernel;

/// <summary>
/// The rules for a claim that holds in every case. Kind "evaluation" evaluates a claim with finitely many cases. Kind
/// "proof" refutes, by its "steps", that the claims it "uses" hold while the "claim" is false or lacks a value somewhere.
/// </summary>
public static class Proof
{
    public static Sequent Start(Statement claim, IEnumerable<Statement> uses, NormalForms forms) =>
        new(forms, [Expr.Of("not", Meaning(claim)), .. uses.Select(Meaning)]);

    /// <summary>Evaluates a claim; every word must have a rule or a fact.</summary>
    public static void Evaluate(Statement claim, Func<Expr, Expr?> measured, long steps)
    {
        var evaluator = new Evaluator(
            call => measured(call) ?? throw new RejectedException($"it has no rule for {call}"),
            steps
        );
        Require(
            Meter.Within(Meter.MostTicks, () => evaluator.Holds(Closure(claim, (_, rest) => rest))),
            "the claim is false"
        );
    }

    internal static Theorem CheckEvaluation(JsonElement json)
    {
        var (claim, facts) = (Statement.Read(json.Field("claim")), Theorem.Facts(json));
        var measured = Fact.Values(facts);
        Evaluate(claim, call => measured.GetValueOrDefault($"{call}"), Evaluator.MostSteps);
        return new([$"claim {claim.Id} holds, by evaluating every case", .. facts.Select(fact => fact.Sentence)], [])
        {
            Claim = claim,
            Holds = true,
        };
    }

    internal static Theorem Check(JsonElement json)
    {
        var (claim, uses) = (Statement.Read(json.Field("claim")), json.Field("uses").Each(Statement.Read));
        Stack<IEnumerator<Sequent>> pending = [];
        pending.Push(new List<Sequent> { Start(claim, uses, new()) }.GetEnumerator());
        foreach (var (index, step) in json.Field("steps").Each(Expr.Read).Index())
            pending.Push(Under($"step {index + 1}, {step.Head}", () => Take(step, Next(pending))).GetEnumerator());
        Require(Next(pending) is null, "a case is left unproved");
        var premises = string.Join(", ", uses.Select(premise => premise.Id));
        var verdict = uses.Length == 0 ? "holds in every case" : $"follows from {premises}";
        return new([$"claim {claim.Id} {verdict}"], [])
        {
            Claim = claim,
            Holds = true,
            Premises = uses,
        };
    }

    private static IEnumerable<Sequent> Take(Expr step, Sequent? goal)
    {
        Scope.RequireClosed(step.Head == "rule" ? step.Args[1..] : step.Args);
        (goal ?? throw new RejectedException("nothing is left to prove")).Forms.Spend(1);
        return goal.Apply(step);
    }

    private static Sequent? Next(Stack<IEnumerator<Sequent>> pending)
    {
        while (pending.TryPeek(out var cases) && !cases.MoveNext())
            pending.Pop();
        return pending.Count > 0 ? pending.Peek().Current : null;
    }

    // Each clause has a value wherever it is reached, and each assertion is true there. Has takes variables for numbers.
    private static Expr Meaning(Statement claim)
    {
        var ring = claim.Clauses.Any(clause => clause is (_, [_, var source]) && Unfolding.MayBeRing(source));
        Expr Guarded(Expr e, Expr rest) => Expr.Of("and", ring ? Expr.Of("defined", e) : Unfolding.Has(e), rest);
        return Scope.WithKnownCalls(Closure(claim, Guarded));
    }

    private static Expr Closure(Statement claim, Func<Expr, Expr, Expr> guarded)
    {
        Expr rest = true;
        foreach (var clause in claim.Clauses.Reverse())
        {
            var meaning = clause.Head switch
            {
                "forall" => Expr.Of("all:", clause[0], clause[1], true, rest),
                "define" => Expr.Of("let", clause[0], clause[1], rest),
                "where" => Expr.Of("implies", clause[0], rest),
                _ => Expr.Of("and", clause[0], rest),
            };
            rest = guarded(clause.Args[^1], meaning);
        }
        return rest;
    }
}
