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

    public Dictionary<string, Expr> Variables { get; private set; } = [];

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
            ("(.)", [var function, .. var arguments]) => Call(Evaluate(function), [.. arguments.Select(Evaluate)]),
            ([.. var kind, ':'], [.. var loops, var filter, var body]) => Aggregate(
                kind,
                Cases(loops).Where(_ => Holds(filter)),
                body
            ),
            _ => Apply(Expr.Of(expr.Head, expr.Args.Select(Evaluate))),
        };
    }

    // A function's value is closed, so its body needs no variable of the caller, and must overwrite none.
    private Expr Call(Expr function, Expr[] arguments)
    {
        if (function.Head != "->" || function[0].Args.Length != arguments.Length)
            throw new RejectedException($"{function} is no function of {arguments.Length} parameters");
        var outer = Variables;
        Variables = [];
        var value = Evaluate(Bound(function[0], Expr.Of("()", arguments), function[1]));
        Variables = outer;
        return value;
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
