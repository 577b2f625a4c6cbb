using Referee.Kernel;
using Referee.Language.Graphs;
using ClaimType = Referee.Language.Checking.ClaimType;

namespace Referee.Audit.Certifying;

/// <summary>The engine's values as the kernel's terms.</summary>
internal static class KernelValues
{
    /// <summary>A value in its narrowest sort; null for a text, a group, a function or a graph given by a rule.</summary>
    public static Term? Of(Value value, ClaimType type)
    {
        if (value.HasItems)
        {
            Term?[] items = [.. value.Items.Select((item, i) => Of(item, type.Parts[value.IsTuple ? i : 0]))];
            if (items.Any(item => item is null))
                return null;
            return value.IsTuple ? Terms.Tuple(items!) : Coercions.List(items!, type);
        }
        return value switch
        {
            { IsTruth: true } => value.IsTrue,
            { IsRational: true } => new Fraction(value.ToRational().Numerator, value.ToRational().Denominator),
            { IsEisenstein: true } => Signatures.InRing(value.ToEisenstein().X, value.ToEisenstein().Y),
            { Payload: CayleyGraph graph } => new Evaluator().Evaluate(Parsed($"{graph}")),
            _ => (Term?)null,
        };
    }

    /// <summary>The same in a given sort.</summary>
    /// <exception cref="RejectedException">The kernel has no such value.</exception>
    public static Term Of(Value value, ClaimType type, Sort sort) =>
        new Evaluator().Evaluate(
            Coercions.To(sort, Of(value, type) ?? throw new RejectedException($"it cannot rebuild {value}"))
        );

    private static Term Parsed(string expression) =>
        KernelForm.OfClosed(Language.Specification.ParseExpression(expression).Term);
}
