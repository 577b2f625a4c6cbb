using System.Collections.Immutable;

namespace Referee.Kernel;

/// <summary>What the kernel demands of the names in an expression, in place of checking its types.</summary>
internal static class Scope
{
    // In place of an arity, for a value that may be a function or have one as a part.
    private const int HoldsFunction = -1;

    /// <summary>Each variable of a claim is bound once, and the words of proofs do not occur.</summary>
    public static void RequireClauses(IReadOnlyList<Expr> clauses)
    {
        RequireNone(clauses.SelectMany(clause => clause.Args), "forall", "define", "defined", "total");
        HashSet<string> bound = [];
        RequireScoped(clauses, [], bound);
        RequireNoHiddenWord(clauses, bound);
    }

    /// <summary>The arguments of a step have no free variables, though they may have constants.</summary>
    public static void RequireClosed(Expr[] args)
    {
        RequireNone(args, "forall", "define");
        RequireScoped(args, [], null);
    }

    /// <summary>
    /// Gives back a condition in which whatever is called, or folded with, is a function written out or named by "let".
    /// If a proof could call a parameter, then f -> f(f) + 1 would give it a number that exceeds itself; and it could
    /// apply to rho two functions whose normal forms are equal only because their parameters count as real. Nor may
    /// anything but "let" give a function a name: of two that are equal, one may lack values that the other has.
    /// </summary>
    public static Expr WithKnownCalls(Expr condition)
    {
        Arity(condition, ImmutableDictionary<string, int?>.Empty);
        return condition;
    }

    // Checks the calls in an expression, and gives its number of parameters if it is a known function.
    private static int? Arity(Expr e, ImmutableDictionary<string, int?> named)
    {
        if (e is ("let", [{ IsLeaf: true } name, var value, var body]))
            return Arity(body, named.SetItem(name.Head, Arity(value, named)));
        if (e.IsLeaf)
            return named.GetValueOrDefault(e.Head);
        Require(named.GetValueOrDefault(e.Head) is null, $"a variable hides the word {e.Head}");
        var inner = named.RemoveRange(e.Binds);
        var arities = Array.ConvertAll(e.Args, arg => Arity(arg, inner));
        var isKnown = e.Head switch
        {
            "(.)" => arities[0] == arities.Length - 1,
            "fold" => arities is [_, _, 2],
            _ => true,
        };
        Require(isKnown, "a proof can call only a function that is written out or named by 'let'");
        var passedOn = e.Head switch
        {
            "Graph" or "quotient" or "group" or "is_cover" or "is_isomorphism" or "defined" => [],
            "(.)" => arities[1..],
            "fold" => arities[..2],
            _ => arities,
        };
        if (passedOn.All(arity => arity is null))
            return e.Head == "->" ? e[0].Args.Length : null;
        var isItem = e.Head == "list:" && arities[..^1].All(arity => arity is null);
        Require(isItem || e.Head != "(.)" && !e.Binds.Any(), "a proof can give a function a name only by 'let'");
        return HoldsFunction;
    }

    // In the printed claim, any variable would hide a domain of its name, and a function any word.
    private static void RequireNoHiddenWord(IReadOnlyList<Expr> clauses, HashSet<string> variables)
    {
        var parts = clauses.SelectMany(clause => clause.Args).SelectMany(e => e.Parts());
        List<Expr> namesakes = [.. parts.Where(part => !part.IsLeaf && variables.Contains(part.Head))];
        namesakes.ForEach(word => Require(word.Args.Length > 0, $"a variable hides the word {word.Head}"));
        if (namesakes.Count > 0)
            WithKnownCalls(
                clauses
                    .Reverse()
                    .Aggregate((Expr)true, (rest, c) => Expr.Of(c.Args.Length == 2 ? "let" : "and", [.. c.Args, rest]))
            );
    }

    private static void RequireNone(IEnumerable<Expr> expressions, params string[] heads)
    {
        foreach (var part in expressions.SelectMany(e => e.Parts()))
            if (!part.IsLeaf && heads.Contains(part.Head))
                throw new RejectedException($"'{part.Head}' is no expression here");
    }

    // Every variable is in scope, and none hides another; nor is a name bound twice, if those bound are given.
    private static void RequireScoped(IEnumerable<Expr> parts, HashSet<string> visible, HashSet<string>? bound)
    {
        bool IsNew(Expr name) =>
            name is { IsVariable: true, IsConstant: false, Head: not ['#', ..] }
            && bound?.Add(name.Head) != false
            && visible.Add(name.Head);
        Meter.Tick(visible.Count);
        foreach (var part in parts)
            if (part is ("forall" or "define", [var pattern, var source]))
            {
                RequireScoped([source], [.. visible], bound);
                Require(pattern.Parts().All(p => p is ("()", [_, ..]) || IsNew(p)), $"{pattern} is bound twice");
            }
            else if (part is ("let" or [.., ':'], var args))
                RequireScoped(
                    [.. args.Chunk(2).SkipLast(1).Select(loop => Expr.Of("define", loop)), .. args.Chunk(2).Last()],
                    [.. visible],
                    bound
                );
            else if (part is ("->", [var parameters, var body]))
                RequireScoped([Expr.Of("define", parameters, 0), body], [.. visible], bound);
            else if (part.IsVariable && !visible.Contains(part.Head) && !(part.IsConstant && bound is null))
                throw new RejectedException($"{part.Head} is not bound");
            else
                RequireScoped(part.Args, visible, bound);
    }
}
