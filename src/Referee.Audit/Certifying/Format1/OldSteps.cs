using System.Text.Json;
using Referee.Kernel;
using Referee.Language;
using Referee.Prover;

namespace Referee.Audit.Certifying.Format1;

/// <summary>The steps of a proof of format 1. Its cuts, instances and rules are offered where the search needs help.</summary>
internal sealed class OldSteps
{
    private const int MostHints = 40;

    private readonly List<(string Kind, string Rule, string Arguments)> _hints;

    /// <exception cref="RejectedException">They are not the steps of a whole proof.</exception>
    public OldSteps(JsonElement steps)
    {
        var hints = steps.Each(Hint);
        Reading.Require(hints is [.., { Kind: "open" or "clash" or "combine" }], "a case is left unproved");
        _hints = [.. hints.Where(hint => hint.Kind is "cut" or "use" or "rule").Distinct().Take(MostHints)];
    }

    public IEnumerable<Step> Offer(IReadOnlyList<Variable> variables, IReadOnlyList<Condition> conditions)
    {
        foreach (var (kind, rule, text) in _hints.OrderBy(hint => hint.Kind == "cut"))
        {
            var arguments = Typed(text, variables);
            if (
                kind == "rule"
                && arguments is not null
                && Rules.Names.Contains(rule)
                && Search.Fitted(rule, arguments) is { } step
            )
                yield return step;
            if (kind == "cut" && arguments is [{ Sort.Kind: SortKind.Truth } condition])
                yield return new Step.Cut(condition);
            foreach (var (position, given) in kind == "use" && arguments is [_] ? conditions.Index() : [])
                if (new Choice(position, given).IsUniversal && given.Core[0].Sort.Parts[0] == arguments![0].Sort)
                    yield return new Step.Use(position, arguments[0]);
        }
    }

    private static (string Kind, string Rule, string Arguments) Hint(JsonElement step)
    {
        var kind = UntypedText.Head(step);
        string Text(JsonElement[] arguments) => string.Join(", ", arguments.Select(UntypedText.Of).Prepend("0"));
        return (kind, UntypedText.Args(step)) switch
        {
            ("cut", [var condition]) => (kind, "", Text([condition])),
            ("use", [_, var value]) => (kind, "", Text([value])),
            ("rule", [var name, .. var arguments]) => (kind, name.Text(), Text(arguments)),
            ("open", [_]) or ("residues" or "clash", [_, _]) or ("combine", _) => (kind, "", ""),
            _ => throw new RejectedException($"'{kind}' is no step, or has the wrong form"),
        };
    }

    // The arguments in terms of the newest integer witness of each name; null if they need others, or are ill typed.
    private static Term[]? Typed(string arguments, IReadOnlyList<Variable> variables)
    {
        var known = variables
            .Where(v => v.Sort == Sort.Integer)
            .Reverse()
            .DistinctBy(v => v.Name.Split('@')[0])
            .ToList();
        var binders = string.Concat(known.Select(variable => $"forall {variable.Name.Split('@')[0]} in integers "));
        try
        {
            var steps = Specification
                .Parse($"claim hint {binders} let arguments' = ({arguments}) assert true")["hint"]
                .Steps;
            var form = new KernelForm();
            var bound = Terms.Tuple([.. known.Select((_, i) => form.Declare(steps[i].Target!, Sort.Integer))]);
            var written = Terms.Tuple([
                .. steps[known.Count].Term.Children.Skip(1).Select(term => form.Of(term, Sort.Integer)),
            ]);
            return Function.Of(bound, written).At(Terms.Tuple([.. known])).Args;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
