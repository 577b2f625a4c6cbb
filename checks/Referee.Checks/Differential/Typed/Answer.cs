using Referee.Checks.Kernel;
using Referee.Foundation;
using Referee.Kernel;
using Referee.Language;
using Referee.Language.Evaluating;
using Referee.Language.Values;

namespace Referee.Checks.Differential.Typed;

/// <summary>What an evaluator says of a closed term: its value, or why it has none. Null stands for "out of reach".</summary>
internal sealed record Answer(Term Value, string Failure = null)
{
    private const long Work = 3_000_000;
    private const long Ticks = 400_000;

    private static readonly string[] KernelLimits =
    [
        "too large",
        "takes too long",
        "a proof can call only",
        "a proof needs",
    ];

    public static Answer NoValue { get; } = new(null, "no value");

    /// <summary>Whether the term was understood: it has a value of its sort, or is found to have none.</summary>
    public bool IsReading => Value is not null || this == NoValue;

    /// <param name="isValue">Tells the calls that stand for themselves, though the kernel cannot compute them.</param>
    public static Answer OfKernel(Term term, Func<Term, bool> isValue = null) =>
        WithinReach(() =>
        {
            try
            {
                Term Asked(Term call) => isValue?.Invoke(call) == true ? call : throw new OutOfReachException();
                return new(new Evaluator(Asked).Evaluate(term));
            }
            catch (RejectedException rejection) when (!IsLimit(rejection))
            {
                var hasNoValue = rejection.Message.EndsWith("has no value", StringComparison.Ordinal);
                return hasNoValue ? NoValue : new Answer(null, rejection.Message);
            }
        });

    /// <summary>The engine's answer to the printed text of a term that can be compared.</summary>
    public static Answer OfEngine(Term term) => OfEngine($"{term}", term.Sort);

    public static Answer OfEngine(string text, Sort sort)
    {
        try
        {
            var expression = Specification.ParseExpression(text, vocabulary: RuleWords.Vocabulary);
            return OfEngine(expression.Term, expression.SlotCount, sort);
        }
        catch (InputException refusal)
        {
            return refusal.Message.Contains("limit of") ? null : new(null, refusal.Message);
        }
    }

    public static Answer OfEngine(Referee.Language.Checking.Term term, int slotCount, Sort sort) =>
        WithinReach(() =>
        {
            try
            {
                var value = Compiler.Fast.Compile(term)(new(slotCount, new WorkBudget(Work)));
                return AsTerm(value, sort) is { } known ? new(known) : new Answer(null, $"{value}, which is no {sort}");
            }
            catch (UndefinedException)
            {
                return NoValue;
            }
        });

    /// <summary>The result of some work; null if it passes a limit of the kernel, of the engine or of the model.</summary>
    public static T WithinReach<T>(Func<T> work)
        where T : class
    {
        try
        {
            return Meter.Within(Ticks, work);
        }
        catch (Exception failure)
            when (failure is OutOfReachException or BudgetExceededException
                || failure is RejectedException rejection && IsLimit(rejection)
            )
        {
            return null;
        }
    }

    public static bool IsLimit(RejectedException rejection) => KernelLimits.Any(rejection.Message.Contains);

    public override string ToString() => Failure ?? $"{Value}";

    // Null if the value is not of the sort.
    private static Term AsTerm(Value value, Sort sort)
    {
        if (value.HasItems && sort.Kind is SortKind.List or SortKind.Tuple)
        {
            Term[] items = [.. value.Items.Select((item, i) => AsTerm(item, sort.Parts[value.IsTuple ? i : 0]))];
            if (items.Contains(null))
                return null;
            return value.IsTuple ? Terms.Tuple(items) : Application.List(sort.Parts[0], items);
        }
        return sort.Kind switch
        {
            SortKind.Truth when value.IsTruth => value.IsTrue,
            SortKind.Integer when value.IsInteger => value.ToInteger(),
            SortKind.Rational when value.IsRational => new Numeral(
                new(value.ToRational().Numerator, value.ToRational().Denominator),
                sort
            ),
            SortKind.Eisenstein when value.IsEisenstein || value.IsInteger => Signatures.InRing(
                value.ToEisenstein().X,
                value.ToEisenstein().Y
            ),
            _ => (Term)null,
        };
    }
}

/// <summary>An evaluator cannot tell, which is no difference.</summary>
internal sealed class OutOfReachException : Exception;
