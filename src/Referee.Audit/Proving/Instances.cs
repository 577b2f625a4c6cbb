using System.Runtime.CompilerServices;
using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>
/// Instantiates universal conditions, premises above all: where a word applied to their variables matches an atom of the
/// branch, and otherwise at the constants of the same names.
/// </summary>
internal static class Instances
{
    private const int MostConditions = 1_500;

    private static readonly HashSet<string> NotWords =
    [
        .. "and or not implies iff if neg mod floor ceil gcd total".Split(' '),
    ];
    private static readonly ConditionalWeakTable<Expr, Expr[]> Triggers = [];

    public static bool Advance(Branch branch, Search guards)
    {
        if (branch.Conditions.Count > MostConditions)
            return false;
        foreach (
            var universal in branch
                .Others.Where(other =>
                    other.Core.Head == (other.Holds ? "all:" : "any:") && !Unfolding.MayBeRing(other.Core[1])
                )
                .Reverse()
        )
        foreach (var value in Values(branch, universal.Core))
            if (branch.Begin($"use {universal.Position} {value}"))
            {
                branch.Take(Expr.Of("use", universal.Position, value));
                return true;
            }
        // A guard that arithmetic alone does not settle gets one try with every tactic.
        return guards != Search.Quick
            && branch
                .Choices.Reverse()
                .Any(choice =>
                    choice.Core.Head == "implies"
                    && choice.Core[0].Parts().Any(IsNonlinear)
                    && branch.Begin($"guard {choice.Position}")
                    && branch.Narrow(Expr.Of("open", choice.Position), guards.Close, tryFirst: false)
                );
    }

    public static bool IsNonlinear(Expr e) =>
        e is ("gcd" or "mod", _) or ("*", [{ Constants.Count: > 0 }, { Constants.Count: > 0 }]);

    private static IEnumerable<Expr> Values(Branch branch, Expr universal)
    {
        // No rule puts a number among the prime factors, so only those known to be there can meet the guard.
        if (Unfolding.Reduce(universal[1]).Head == "prime_factors")
            return branch
                .Others.Where(other => other is { Holds: true, Core.Head: "contains" })
                .Select(other => other.Core[1]);
        var (pattern, names) = (universal[0], universal.Binds.ToHashSet());
        var triggers = Triggers.GetValue(universal, _ =>
            [
                .. Inlined(universal[3])
                    .Parts()
                    .Where(part => IsWord(part) && names.All(name => Takes(part, name)))
                    .DistinctBy(part => $"{part}"),
            ]
        );
        var matches =
            from atom in branch.Atoms.Reverse()
            from trigger in triggers
            where trigger.Head == branch.Forms[atom].Head
            let values = new Dictionary<string, Expr>()
            where Match(trigger, branch.Forms[atom], names, values, branch.Forms) && values.Count == names.Count
            select pattern.With(values);
        var guesses = triggers.Length > 0 && matches.Any() ? [] : Guesses(branch, pattern, names, triggers.Length == 0);
        return matches.Concat(guesses).Where(value => !Unfolding.MayBeRing(value));
    }

    // The constants with the pattern's names; failing those, any that have its shape, if nothing else will come.
    private static IEnumerable<Expr> Guesses(Branch branch, Expr pattern, HashSet<string> names, bool isLastResort)
    {
        var constants = branch.Conditions.SelectMany(condition => condition.Constants).Distinct().ToList();
        var namesakes = names.ToDictionary(
            name => name,
            name => constants.FindLast(constant => constant.StartsWith($"{name}@", StringComparison.Ordinal))
        );
        if (!namesakes.ContainsValue(null))
            return [pattern.With(namesakes.ToDictionary(pair => pair.Key, pair => Expr.Leaf(pair.Value!)))];
        if (!isLastResort)
            return [];
        return pattern.IsLeaf
            ? constants.Select(Expr.Leaf)
            : constants
                .GroupBy(name => name[name.LastIndexOf('@')..])
                .Where(parts => parts.Count() == names.Count)
                .Select(parts => Expr.Of("()", parts.Reverse().Select(Expr.Leaf)));
    }

    // Variables may be captured here, but the result only suggests values.
    private static Expr Inlined(Expr e) =>
        Unfolding.Reduce(e) is var reduced && reduced is { IsLeaf: true } or ("defined", _)
            ? (reduced.IsLeaf ? reduced : true)
            : Expr.Of(reduced.Head, reduced.Args.Select(Inlined));

    private static bool IsWord(Expr e) =>
        !e.IsLeaf && char.IsLetter(e.Head[0]) && !e.Head.EndsWith(':') && !NotWords.Contains(e.Head);

    private static bool Takes(Expr e, string name) =>
        e.IsLeaf ? e.Head == name : (IsWord(e) || e.Head == "[]") && e.Args.Any(arg => Takes(arg, name));

    private static bool Match(
        Expr trigger,
        Expr ground,
        HashSet<string> names,
        Dictionary<string, Expr> values,
        NormalForms forms
    )
    {
        if (trigger.IsLeaf && names.Contains(trigger.Head))
            return values.TryAdd(trigger.Head, ground) || $"{values[trigger.Head]}" == $"{ground}";
        if (trigger.Parts().All(part => !part.IsVariable || part.IsConstant))
            return forms.Agree(trigger, ground);
        return !(IsWord(trigger) || trigger.Head == "[]")
            || trigger.Head == ground.Head
                && trigger.Args.Length == ground.Args.Length
                && trigger.Args.Zip(ground.Args).All(pair => Match(pair.First, pair.Second, names, values, forms));
    }
}
