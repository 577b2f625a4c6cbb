using Referee.Language.Syntax;

namespace Referee.Language.Checking;

/// <summary>The typing rules of the operators and built-in forms, applied to operands that are already checked.</summary>
internal static class Typing
{
    private static readonly string[] Roles = Array.ConvertAll(Enum.GetValues<Operator>(), op => $"'{op.Symbol()}'");

    public static Term Require(Term term, ClaimType type, string role) =>
        term.Type == type || term.Type.IsUnknown ? term : throw Mismatch(term, $"{role} needs {Described(type)}");

    public static InputException Mismatch(Term term, string need) =>
        term.Span.Error($"{need}, but this is {Described(term.Type)}");

    public static string Described(ClaimType type) =>
        type == ClaimType.Truth ? "a truth value"
        : type == ClaimType.Eisenstein ? "an Eisenstein-Jacobi integer"
        : type.IsList ? $"a list {type}"
        : type.IsTuple ? $"a tuple {type}"
        : type.IsFunction ? $"a function {type}"
        : $"a {type}";

    public static Term Promoted(Term term, ClaimType type) =>
        term.Type.NeedsPromotionTo(type) ? new Term.Promote(term.Span, type, term) : term;

    public static ClaimType Common(IEnumerable<Term> terms, string what) =>
        terms.Aggregate(ClaimType.Unknown, (type, term) =>
            ClaimType.Join(type, term.Type)
            ?? throw Mismatch(term, $"{what} must have one type: expected {Described(type)}")
        );

    public static Term Operation(Span span, Operator op, params Term[] operands)
    {
        var role = Roles[(int)op];
        var type = ClaimType.Truth;
        if (op is Operator.Equal or Operator.NotEqual)
        {
            Common(operands, $"the sides of {role}");
            if (Array.Find(operands, operand => !operand.Type.IsData) is { } opaque)
                throw opaque.Span.Error(
                    $"{role} cannot compare {Described(opaque.Type)}"
                        + (opaque.Type.IsGraph ? "; did you mean 'isomorphic' or 'same_graph'?" : "")
                );
        }
        else if (op <= Operator.AtLeast)
            foreach (var operand in operands)
                Require(operand, op.IsComparison() ? ClaimType.Number : ClaimType.Truth, role);
        else
        {
            if (op == Operator.Power)
                Require(operands[1], ClaimType.Number, "an exponent");
            type = RingType(operands, role);
        }
        return new Term.Operation(span, type, op, operands);
    }

    public static Term Index(Span span, Term target, Term position)
    {
        Require(position, ClaimType.Number, "an index");
        if (!target.Type.IsTuple)
            return new Term.Index(span, ItemType(target, "indexing"), target, position);
        var parts = target.Type.Parts;
        return position is Term.Constant { Value: { IsSmall: true, Small: var i } } && i < parts.Count
            ? new Term.Index(span, parts[(int)i], target, position)
            : throw position.Span.Error(
                $"the index of this tuple must be written as a number from 0 to {parts.Count - 1}"
            );
    }

    public static ClaimType ItemType(Term list, string role) =>
        list.Type.IsUnknown ? ClaimType.Unknown
        : list.Type.IsList ? list.Type.Parts[0]
        : throw Mismatch(list, $"{role} needs a list");

    public static ClaimType AggregateType(AggregateKind kind, Term body, string role)
    {
        switch (kind)
        {
            case AggregateKind.Sum or AggregateKind.Product:
                return RingType([body], role);
            case AggregateKind.Count or AggregateKind.All or AggregateKind.Any:
                Require(body, ClaimType.Truth, role);
                return kind == AggregateKind.Count ? ClaimType.Number : ClaimType.Truth;
            case AggregateKind.Min or AggregateKind.Max:
                return Require(body, ClaimType.Number, role).Type;
            case AggregateKind.Set when !body.Type.IsData:
                throw Mismatch(body, $"{role} needs values that can be compared");
            default:
                return ClaimType.ListOf(body.Type);
        }
    }

    private static ClaimType RingType(Term[] operands, string role)
    {
        var type = ClaimType.Number;
        foreach (var operand in operands)
            if (operand.Type == ClaimType.Eisenstein)
                type = ClaimType.Eisenstein;
            else if (Require(operand, ClaimType.Number, role).Type.IsUnknown && type == ClaimType.Number)
                type = ClaimType.Unknown;
        return type;
    }
}
