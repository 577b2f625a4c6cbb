using Referee.Foundation;
using Referee.Kernel;

namespace Referee.Checks.Differential.Typed;

/// <summary>
/// Takes seeded steps from a sequent that a <see cref="Model"/> satisfies, always into a branch that it satisfies too.
/// A step that leaves no such branch could prove a falsehood.
/// </summary>
internal sealed class Walk
{
    private const int Length = 14;

    private readonly Model _model;
    private readonly StepGenerator _steps;
    private Sequent _sequent = new(new NormalForms());

    public Walk(ulong seed)
    {
        var random = new SeededRandom(seed);
        _model = new(seed);
        _steps = new(random, new(random, TermGenerator.TermRows), _model.ValueOf);
        var variables = Variables();
        foreach (var variable in variables)
            _model.Variables[variable] = _model.ValueOf(Constants.Of(variable.Sort, random));
        // With one integer fixed, only one of its residues is satisfied.
        _sequent = _sequent.Adding(Condition.Of(Terms.Equal(variables[0], _model.Variables[variables[0]])));
    }

    /// <summary>New variables of the sorts that arithmetic meets.</summary>
    public static Term[] Variables() =>
        [
            new Variable("m", Sort.Integer),
            new Variable("n", Sort.Integer),
            new Variable("q", Sort.Rational),
            new Variable("z", Sort.Eisenstein),
            new Variable("xs", Sort.ListOf(Sort.Integer)),
        ];

    /// <param name="report">Hears of each step that was judged, and whether a branch is satisfied; null if it was rejected.</param>
    public void Run(Action<Step, bool?> report)
    {
        var tried = 0;
        for (var i = 0; i < Length; i++)
        {
            var step = Answer.WithinReach(() => _steps.Next(_sequent, [.. _model.Variables.Keys]));
            List<Step> steps = [.. StepGenerator.Closers(_sequent, tried)];
            tried = step is Step.Residues ? 0 : _sequent.Conditions.Count;
            foreach (var each in step is null ? steps : steps.Append(step))
                if (Answer.WithinReach(() => Take(each, report)) is { } next)
                    _sequent = next;
                else
                    return;
        }
    }

    public override string ToString()
    {
        var values = _model.Variables.Select(pair => $"{pair.Key} = {pair.Value}");
        var conditions = _sequent.Conditions.Select((condition, i) => $"\n  {i}: {condition.AsTerm}");
        return $"at {string.Join(", ", values)}{string.Concat(conditions)}";
    }

    // Null ends the walk.
    private Sequent Take(Step step, Action<Step, bool?> report)
    {
        List<Sequent> branches;
        try
        {
            branches = [.. _sequent.Apply(step)];
        }
        catch (RejectedException rejection) when (!Answer.IsLimit(rejection))
        {
            report(step, null);
            return _sequent;
        }
        AdmitValuesOf(step);
        for (var members = -1; members != _model.MemberCount; )
        {
            members = _model.MemberCount;
            if (branches.Find(branch => IsSatisfied(branch, step)) is { } satisfied)
            {
                report(step, true);
                return satisfied;
            }
            if (!_sequent.Conditions.All(Holds))
                return null;
        }
        report(step, false);
        return null;
    }

    // A quantifier must range over a value to which it is applied, and for an induction over integers without a gap.
    private void AdmitValuesOf(Step step)
    {
        if (step is Step.Use use)
            _model.Admit(_model.ValueOf(use.Value));
        if (step is not Step.Induction { From: Numeral from })
            return;
        var last = _model.Members(Sort.Integer).Max(member => ((Numeral)member).Value.Top);
        for (var k = from.Value.Top; k <= BigInteger.Max(last, 4); k++)
            _model.Admit(k);
    }

    private bool Holds(Condition condition) => _model.Holds(condition.Core) == condition.Holds;

    // If it is, the model keeps the values that satisfy it.
    private bool IsSatisfied(Sequent branch, Step step)
    {
        if (step is not Step.Residues(var x, var modulus))
        {
            Term[] witnesses = [.. branch.Names.Values.OfType<Variable>().Except(_model.Variables.Keys)];
            Array.Sort(witnesses, (a, b) => string.CompareOrdinal($"{a}", $"{b}"));
            return CanAssign(witnesses, [.. branch.Conditions.Skip(_sequent.Conditions.Count)]);
        }
        var before = _model.Variables[x];
        _model.Variables[x] = _model.ValueOf(Terms.Floor(before / modulus));
        if (branch.Conditions.All(Holds))
            return true;
        _model.Variables[x] = before;
        return false;
    }

    private bool CanAssign(Term[] witnesses, Condition[] conditions)
    {
        if (witnesses is not [var first, .. var rest])
            return conditions.All(Holds);
        foreach (var value in _model.Members(first.Sort).ToList())
        {
            _model.Variables[first] = value;
            if (CanAssign(rest, conditions))
                return true;
        }
        _model.Variables.Remove(first);
        return false;
    }
}
