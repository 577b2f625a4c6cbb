namespace Referee.Kernel;

/// <summary>
/// The mathematics that the kernel takes as given: conditions that hold for all values of their parameters. They are
/// written in the claim language in <c>rules/</c>, from which the embedded <c>rules.json</c> is generated.
/// </summary>
public static class Rules
{
    // Each rule is ["->", ["()", parameters...], condition]. It is read where it is used, so that the ticks which a
    // certificate takes do not depend on what was checked before it.
    private static JsonDocument All =>
        field ??= JsonDocument.Parse(typeof(Rules).Assembly.GetManifestResourceStream("rules.json")!);

    public static bool Exists(string name, int parameters) =>
        All.RootElement.TryGetProperty(name, out var rule) && rule[1].GetArrayLength() == 1 + parameters;

    internal static Expr Instance(string name, Expr[] args)
    {
        Require(Exists(name, args.Length), $"there is no rule {name} with {args.Length} parameters");
        Require(
            args.All(arg => arg.Head == "->" || !Unfolding.MayBeRing(arg)),
            "a rule's parameters are real numbers or functions"
        );
        var rule = Expr.Read(All.RootElement.GetProperty(name));
        var (guard, conclusion) = rule[1] is ("implies", [var a, var b]) ? (a, b) : (true, rule[1]);
        // The language gives an optimum a value only on the graphs that the kernel can rebuild.
        Require(
            conclusion is not ("total", [("gossip_time" or "edge_forwarding_index", _)])
                || Unfolding.Reduce(args[0]) is ("Circulant" or "EJ" or "Gaussian", _),
            "this rule needs a circulant, EJ or Gaussian graph"
        );
        guard = Unfolding.All([guard, Unfolding.Admits(conclusion, args)]);
        var guarded = guard.Head == "true" ? conclusion : Expr.Of("implies", guard, conclusion);
        return Statement.Substitute(rule[0], Expr.Of("()", args), guarded);
    }
}
