using Referee.Language.Checking;

namespace Referee.Language.Evaluating;

/// <summary>A function value: compiled code, with the values that its free variables had when it was made.</summary>
public sealed class Closure
{
    private readonly Template _template;
    private readonly Value[] _captured;

    private Closure(Template template, Value[] captured) => (_template, _captured) = (template, captured);

    public int ParameterCount => _template.Term.Parameters.Count;

    public Value Invoke(Evaluation evaluation, params ReadOnlySpan<Value> arguments)
    {
        evaluation.Budget.Spend(_template.Cost);
        var (slots, free) = (evaluation.Slots, _template.FreeSlots);
        for (var i = 0; i < arguments.Length; i++)
            slots[_template.ParameterSlots[i]] = arguments[i];
        // Mostly the variables still hold what was captured. If not, they are swapped in for the call.
        for (var i = 0; i < free.Length; i++)
            if (!slots[free[i]].IsIdenticalTo(_captured[i]))
                return InvokeWithCaptured(evaluation);
        return _template.Body(evaluation);
    }

    public override string ToString() => _template.Term.Span.OnOneLine;

    internal static Code Compile(Term.Lambda term, Code body)
    {
        // Slots are handed out in order, so the variables from outside are those before the parameters.
        var free = term
            .Body.Descendants()
            .OfType<Term.Variable>()
            .Select(variable => variable.Local.Slot)
            .Where(slot => slot < term.Parameters[0].Slot)
            .Distinct();
        var template = new Template(
            term,
            body,
            [.. term.Parameters.Select(p => p.Slot)],
            [.. free],
            Compiler.Cost(term)
        );
        return e => Value.Wrap(new Closure(template, template.Capture(e)));
    }

    private Value InvokeWithCaptured(Evaluation evaluation)
    {
        var current = _template.Capture(evaluation);
        _template.Restore(evaluation, _captured);
        var result = _template.Body(evaluation);
        _template.Restore(evaluation, current);
        return result;
    }

    private sealed record Template(Term.Lambda Term, Code Body, int[] ParameterSlots, int[] FreeSlots, long Cost)
    {
        public Value[] Capture(Evaluation evaluation) => Array.ConvertAll(FreeSlots, slot => evaluation.Slots[slot]);

        public void Restore(Evaluation evaluation, Value[] values)
        {
            for (var i = 0; i < values.Length; i++)
                evaluation.Slots[FreeSlots[i]] = values[i];
        }
    }
}
