using Referee.Language.Checking;

namespace Referee.Language.Evaluating;

/// <summary>A function value: compiled code, with the values that its free variables had when it was made.</summary>
public sealed class Closure
{
    private readonly Template _template;
    private readonly Value[] _captured;

    private Closure(Template template, Value[] captured) => (_template, _captured) = (template, captured);

    public int ParameterCount => _template.ParameterSlots.Length;

    public Value Invoke(Evaluation evaluation, params ReadOnlySpan<Value> arguments)
    {
        evaluation.Budget.Spend(_template.Cost);
        var (slots, outer) = (evaluation.Slots, evaluation.CallHeight);
        if (outer + _template.Height > Limits.CallHeight)
            throw new BudgetExceededException(
                $"functions call one another deeper than the limit of {Limits.CallHeight:N0} operations"
            );
        // Mostly no other function is running and the variables still hold what was captured. Otherwise the call must
        // leave the slots as it found them: 'fold' can build functions that call others made from the same text.
        var saved = outer == 0 && IsCapturedIn(slots) ? null : Enter(evaluation);
        for (var i = 0; i < arguments.Length; i++)
            slots[_template.ParameterSlots[i]] = arguments[i];
        evaluation.CallHeight += _template.Height;
        try
        {
            return _template.Body(evaluation);
        }
        finally
        {
            evaluation.CallHeight = outer;
            if (saved is not null)
                Write(slots, _template.AllSlots, saved);
        }
    }

    public override string ToString() => _template.Term.Span.OnOneLine;

    internal static Code Compile(Term.Lambda term, Code body)
    {
        int[] parameters = [.. term.Parameters.Select(parameter => parameter.Slot)];
        int[] used = [.. term.Descendants().OfType<Term.Variable>().Select(variable => variable.Local.Slot).Distinct()];
        // Slots are handed out in order, so the variables from outside are those before the parameters.
        var free = Array.FindAll(used, slot => slot < parameters[0]);
        var template = new Template(term, body, parameters, free, used, Compiler.Cost(term), Height(term));
        return e => Value.Wrap(new Closure(template, Read(e.Slots, free)));
    }

    private static int Height(Term term) => 1 + term.Children.Select(Height).DefaultIfEmpty().Max();

    private static Value[] Read(Value[] slots, int[] places) => Array.ConvertAll(places, place => slots[place]);

    private static void Write(Value[] slots, int[] places, Value[] values)
    {
        for (var i = 0; i < places.Length; i++)
            slots[places[i]] = values[i];
    }

    private bool IsCapturedIn(Value[] slots)
    {
        for (var i = 0; i < _captured.Length; i++)
            if (!slots[_template.FreeSlots[i]].IsIdenticalTo(_captured[i]))
                return false;
        return true;
    }

    private Value[] Enter(Evaluation evaluation)
    {
        evaluation.Budget.Spend(3 + _template.AllSlots.Length);
        var saved = Read(evaluation.Slots, _template.AllSlots);
        Write(evaluation.Slots, _template.FreeSlots, _captured);
        return saved;
    }

    private sealed record Template(
        Term.Lambda Term,
        Code Body,
        int[] ParameterSlots,
        int[] FreeSlots,
        int[] AllSlots,
        long Cost,
        int Height
    );
}
