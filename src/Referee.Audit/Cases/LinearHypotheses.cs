using Referee.Audit.Domains;
using Referee.Language.Checking;
using Referee.Language.Evaluating;
using Referee.Language.Syntax;

namespace Referee.Audit.Cases;

/// <summary>
/// The inequalities that open the hypotheses after the last binder and are linear in its variable. Each is always
/// defined and changes its truth at most once along a range, so bisection finds the members that it excludes.
/// </summary>
internal sealed class LinearHypotheses
{
    private const int ShortRange = 16;
    private const int WorkPerBisection = 2;
    private const int NotLinear = 2;

    private readonly Local? _variable;
    private readonly HashSet<Local> _bound;
    private readonly Code[] _inequalities;

    public LinearHypotheses(Claim claim, int lastBinder, Compiler compiler)
    {
        _variable = lastBinder < 0 ? null : claim.Steps[lastBinder].Target!.Local;
        _bound = [.. claim.Variables];
        _inequalities =
        [
            .. claim
                .Steps.Skip(lastBinder + 1)
                .TakeWhile(step => _variable is not null && step.Kind == StepKind.Where)
                .SelectMany(step => Conjuncts(step.Term))
                .TakeWhile(IsLinearInequality)
                .Select(compiler.Compile),
        ];
    }

    /// <summary>The last binder's members, less those that are sure to be excluded. The earlier binders must be bound.</summary>
    public Cursor Narrow(Evaluation evaluation, Cursor members)
    {
        if (_inequalities.Length == 0 || members.Integers is not var (first, last) || last - first < ShortRange)
            return members;
        foreach (var inequality in _inequalities)
        {
            var holdsAtFirst = Holds(inequality, first);
            if (holdsAtFirst == Holds(inequality, last))
            {
                if (holdsAtFirst)
                    continue;
                return default;
            }
            var (low, high) = (first, last);
            while (high - low > 1)
            {
                var middle = low + (high - low) / 2;
                (low, high) = Holds(inequality, middle) == holdsAtFirst ? (middle, high) : (low, middle);
            }
            (first, last) = holdsAtFirst ? (first, low) : (high, last);
        }
        return new(first, last + 1);

        bool Holds(Code inequality, long member)
        {
            evaluation.Budget.Spend(WorkPerBisection);
            evaluation.Slots[_variable!.Slot] = member;
            return inequality(evaluation).IsTrue;
        }
    }

    private static IEnumerable<Term> Conjuncts(Term term) =>
        term is Term.Operation { Operator: Operator.And } both ? both.Operands.SelectMany(Conjuncts) : [term];

    private bool IsLinearInequality(Term term) =>
        term
            is Term.Operation
            {
                Operator: Operator.Less or Operator.AtMost or Operator.Greater or Operator.AtLeast
            } comparison
        && comparison.Operands.Max(Degree) < NotLinear;

    private int Degree(Term term) =>
        term switch
        {
            _ when term.Type != ClaimType.Number => NotLinear,
            Term.Constant => 0,
            Term.Variable { Local: var local } when _bound.Contains(local) => local == _variable ? 1 : 0,
            Term.Operation { Operator: Operator.Add or Operator.Subtract or Operator.Negate } sum => sum.Operands.Max(
                Degree
            ),
            Term.Operation { Operator: Operator.Multiply } product => product.Operands.Sum(Degree),
            Term.Operation
            {
                Operator: Operator.Divide,
                Operands: [var dividend, Term.Constant { Value: { IsSmall: true, Small: > 0 } }]
            } => Degree(dividend),
            _ => NotLinear,
        };
}
