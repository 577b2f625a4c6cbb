using System.Runtime.CompilerServices;

namespace Referee.Kernel;

/// <summary>
/// Evaluates an expression by the plain meaning of the language. A word that <see cref="Words"/> does not know is put
/// to the caller; unanswered, it stays as written, and any use of it as a number, a list or a truth value is rejected.
/// </summary>
public sealed class Evaluator(Func<Expr, Expr?> otherWords, long steps = Evaluator.MostSteps)
{
    public const long MostSteps = 5_000_000;

    private readonly Words _words = new();
    private long _stepsLeft = steps;

    public Dictionary<string, Expr> Variables { get; } = [];

    /// <summary>The comparison or truth-valued word that was evaluated last, with the values of its operands.</summary>
    public string LastCondition { get; private set; } = "none";

    public bool Holds(Expr condition) =>
        Evaluate(condition) is { IsLeaf: true, Head: "true" or "false" } truth
            ? truth.Head == "true"
            : throw new RejectedException($"{condition} has no known truth value");

    public Expr Evaluate(Expr expr)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Require(--_stepsLeft >= 0, "the evaluation is too long");
        return expr switch
        {
            { IsVariable: true } => Variables.GetValueOrDefault(expr.Head)
                ?? throw new RejectedException($"{expr} has no value"),
            { IsLeaf: true } => expr,
            ("not", [var a]) => !Holds(a),
            ("and", [var a, var b]) => Holds(a) && Holds(b),
            ("or", [var a, var b]) => Holds(a) || Holds(b),
            ("implies", [var a, var b]) => !Holds(a) || Holds(b),
            ("if", [var condition, var then, var otherwise]) => Evaluate(Holds(condition) ? then : otherwise),
            ("let", [var pattern, var value, var body]) => Evaluate(Bound(pattern, Evaluate(value), body)),
            ("->", _) => expr.With(Variables),
            ("(.)", [var function, .. var arguments]) when Evaluate(function) is ("->", [var parameters, var body]) =>
                Evaluate(
                    body.With(parameters.Args.Zip(arguments).ToDictionary(p => p.First.Head, p => Evaluate(p.Second)))
                ),
            ([.. var kind, ':'], [.. var loops, var filter, var body]) => Aggregate(
                kind,
                Cases(loops).Where(_ => Holds(filter)),
                body
            ),
            _ => Apply(Expr.Of(expr.Head, expr.Args.Select(Evaluate))),
        };
    }

    private T Bound<T>(Expr pattern, Expr value, T rest)
    {
        Statement.Bind(pattern, value, Variables);
        return rest;
    }

    private IEnumerable<Expr> Cases(Expr[] loops) =>
        loops is [var pattern, var source, .. var inner]
            ? Words.Items(Evaluate(source)).SelectMany(item => Cases(Bound(pattern, item, inner)))
            : [true];

    private Expr Aggregate(string kind, IEnumerable<Expr> cases, Expr body) =>
        kind switch
        {
            "all" => cases.All(_ => Holds(body)),
            "any" => cases.Any(_ => Holds(body)),
            "count" => cases.Count(_ => Holds(body)),
            "list" => Expr.Of("[]", cases.Select(_ => Evaluate(body))),
            _ => Apply(Expr.Of(kind, Aggregate("list", cases, body))),
        };

    private Expr Apply(Expr call)
    {
        var value = _words.Apply(call) ?? otherWords(call) ?? call;
        _stepsLeft -= _words.TakeWork() + value.Args.Length;
        if (value is { IsLeaf: true, Head: "true" or "false" })
            LastCondition = $"{call} is {value}";
        return value;
    }
}
