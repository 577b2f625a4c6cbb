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
        Evaluate(claim, call => Refutation.Measured(facts, call), Evaluator.MostSteps);
        return new([$"claim {claim.Id} holds, by evaluating every case", .. facts.Select(fact => fact.Sentence)], [])
        {
            Claim = claim,
            Holds = true,
        };
    }

    internal static Theorem Check(JsonElement json)
    {
        var (claim, uses, forms) = (
            Statement.Read(json.Field("claim")),
            json.Field("uses").Each(Statement.Read),
            new NormalForms()
        );
        Stack<IEnumerator<Sequent>> pending = new([new List<Sequent> { Start(claim, uses, forms) }.GetEnumerator()]);
        foreach (var (index, step) in json.Field("steps").Each(Expr.Read).Index())
            pending.Push(Under($"step {index + 1}, {step.Head}", () =>
                {
                    Statement.RequireClosed(step.Head == "rule" ? step.Args[1..] : step.Args);
                    forms.Spend(1);
                    return (Next(pending) ?? throw new RejectedException("nothing is left to prove"))
                        .Apply(step)
                        .GetEnumerator();
                }));
        Require(Next(pending) is null, "a case is left unproved");
        return new(
            [
                $"claim {claim.Id} {(uses.Length == 0 ? "holds in every case" : $"follows from {string.Join(", ", uses.Select(premise => premise.Id))}")}",
            ],
            []
        )
        {
            Claim = claim,
            Holds = true,
            Premises = uses,
        };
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
        return Closure(claim, (e, rest) => Expr.Of("and", ring ? Expr.Of("defined", e) : Unfolding.Has(e), rest));
    }

    private static Expr Closure(Statement claim, Func<Expr, Expr, Expr> guarded) =>
        claim
            .Clauses.Reverse()
            .Aggregate((Expr)true, (rest, clause) => guarded(
                    clause.Args[^1],
                    clause.Head switch
                    {
                        "forall" => Expr.Of("all:", clause[0], clause[1], true, rest),
                        "define" => Expr.Of("let", clause[0], clause[1], rest),
                        _ => Expr.Of(clause.Head == "where" ? "implies" : "and", clause[0], rest),
                    }
                ));
}
