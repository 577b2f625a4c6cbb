namespace Referee.Kernel;

/// <summary>
/// The mathematics that the kernel takes as given: conditions that hold for all values of their parameters. They are
/// written in the claim language in <c>rules/</c>, from which the embedded <c>rules.json</c> is generated.
/// </summary>
public static class Rules
{
    private static readonly Dictionary<string, Expr> ByName = JsonDocument
        .Parse(typeof(Rules).Assembly.GetManifestResourceStream("rules.json")!, new() { MaxDepth = 200 })
        .RootElement.EnumerateObject()
        .ToDictionary(rule => rule.Name, rule => Expr.Read(rule.Value));

    public static bool Exists(string name, int parameters) =>
        ByName.GetValueOrDefault(name)?[0].Args.Length == parameters;

    internal static Expr Instance(string name, Expr[] args)
    {
        Require(Exists(name, args.Length), $"there is no rule {name} with {args.Length} parameters");
        Require(
            args.All(arg => arg.Head == "->" || !Unfolding.MayBeRing(arg)),
            "a rule's parameters are real numbers or functions"
        );
        var (parameters, rule) = (ByName[name][0], ByName[name][1]);
        var (guard, conclusion) = rule is ("implies", [var a, var b]) ? (a, b) : (true, rule);
        guard = Unfolding.All([guard, Unfolding.Admits(conclusion, args)]);
        return Statement.Substitute(
            parameters,
            Expr.Of("()", args),
            guard.Head == "true" ? conclusion : Expr.Of("implies", guard, conclusion)
        );
    }
}
