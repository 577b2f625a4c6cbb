using Referee.Audit.Certifying;
using Referee.Kernel;

namespace Referee.Checks.Differential.Typed;

/// <summary>Sets each of the kernel's readings of closed terms against the engine's answers.</summary>
internal sealed class Meanings(string subject)
{
    private readonly Comparison _evaluated = new($"{subject}, by the engine and by the kernel's evaluator");
    private readonly Comparison _defined = new($"{subject}, by whether the engine has a value and by the table");
    private readonly Comparison _normalised = new(
        $"{subject}, by the engine and by their total values and normal forms"
    );
    private int _asked;
    private int _undefined;
    private int _outOfReach;

    public void Compare(string text, Term term, Answer expected)
    {
        _asked++;
        _undefined += expected == Answer.NoValue ? 1 : 0;
        _outOfReach += expected is null ? 1 : 0;
        if (expected is null)
            return;
        if (Answer.OfKernel(term) is { } evaluated)
            _evaluated.Add(() => text, expected, evaluated);
        var model = new Model((ulong)_asked);
        if (Answer.WithinReach(() => model.ValueOf(Definedness.Of(term))) is { } isDefined)
            _defined.Add(
                () => $"whether this has a value: {text}\n  the engine says {expected}",
                expected.Value is not null,
                isDefined.Head == Word.True
            );
        if (expected.Value is null)
            return;
        Term[] Totals() => [model.ValueOf(term), model.ValueOf(new NormalForms().Canonical(term))];
        if (Answer.WithinReach(Totals) is [var total, var normalised])
            _normalised.Add(() => text, (expected.Value, expected.Value), (total, normalised));
    }

    public void CompareTranslation(string text, Referee.Language.Checking.Term source, int slotCount)
    {
        try
        {
            if (Answer.WithinReach(() => KernelForm.OfClosed(source)) is { Sort.IsData: true } term)
                Compare($"the translation of {text}", term, Answer.OfEngine(source, slotCount, term.Sort));
        }
        catch (RejectedException rejection)
        {
            _evaluated.Add(() => $"the translation of {text}", "a term", rejection.Message);
        }
    }

    public void Finish()
    {
        Assert.Multiple(
            () => _evaluated.Finish(),
            () => _defined.Finish($"{_undefined:N0} have no value; {_outOfReach:N0} more were too large"),
            () => _normalised.Finish()
        );
        Assert.InRange(_undefined, _asked / 20, _asked * 3 / 4);
        Assert.InRange(_outOfReach, 0, _asked / 10);
    }
}
