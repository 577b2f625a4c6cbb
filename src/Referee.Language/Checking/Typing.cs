using Referee.Language.Syntax;

namespace Referee.Language.Checking;

/// <summary>The typing rules of the operators and built-in forms, applied to operands that are already checked.</summary>
internal static class Typing
{
    private static readonly string[] Roles = Array.ConvertAll(Enum.GetValues<Operator>(), op => $"'{op.Symbol()}'");

    public static Term Require(Term term, ClaimType type, string role) =>
        term.Type.IsSameAs(type) || term.Type.IsNothing
            ? Widening.To(type, term)
            : throw Mismatch(term, $"{role} needs {Described(type)}");

    public static InputException Mismatch(Term term, string need) =>
        term.Span.Error($"{need}, but this is {Described(term.Type)}");

    public static string Described(ClaimType type) =>
        type == ClaimType.Truth ? "a truth value"
        : type == ClaimType.Eisenstein ? "an Eisenstein-Jacobi integer"
        : type.IsNothing ? "an item of an empty list"
        : type.IsList ? $"a list {type}"
        : type.IsTuple ? $"a tuple {type}"
        : type.IsFunction ? $"a function {type}"
        : $"a {type}";

    /// <summary>A term that has no value: the first item of an empty list.</summary>
    public static Term Absent(Span span) => Index(span, List(span, []), new Term.Constant(span, ClaimType.Number, 0));

    public static Term.Compound List(Span span, List<Term> items)
    {
        var type = Common(items, "the items of a list");
        return new(span, ClaimType.ListOf(type), items.ConvertAll(item => Widening.To(type, item)));
    }

    public static Term.If If(Span span, Term condition, Term then, Term otherwise)
    {
        var type = Common([then, otherwise], "the branches of 'if'");
        return new(span, type, condition, Widening.To(type, then), Widening.To(type, otherwise));
    }

    public static Term Operation(Span span, Operator op, params Term[] operands)
    {
        var role = Roles[(int)op];
        if (op is Operator.Equal or Operator.NotEqual)
            return new Term.Operation(span, ClaimType.Truth, op, Comparable(operands, role));
        if (op <= Operator.AtLeast)
        {
            var wanted = op.IsComparison() ? ClaimType.Number : ClaimType.Truth;
            var sides = Array.ConvertAll(operands, operand => Require(operand, wanted, role));
            return new Term.Operation(span, ClaimType.Truth, op, sides);
        }
        if (op == Operator.Power)
            operands = [operands[0], Require(operands[1], ClaimType.Number, "an exponent")];
        var numbers = Array.ConvertAll(operands, operand => RequireArithmetic(operand, role));
        var isInRing = numbers.Any(number => number.Type == ClaimType.Eisenstein);
        return new Term.Operation(span, isInRing ? ClaimType.Eisenstein : ClaimType.Number, op, numbers);
    }

    public static Term Index(Span span, Term target, Term position)
    {
        position = Require(position, ClaimType.Number, "an index");
        if (!target.Type.IsTuple)
        {
            var list = RequireList(target, "indexing");
            return new Term.Index(span, list.Type.Parts[0], list, position);
        }
        var parts = target.Type.Parts;
        return position is Term.Constant { Value: { IsSmall: true, Small: var i } } && i < parts.Count
            ? new Term.Index(span, parts[(int)i], target, position)
            : throw position.Span.Error(
                $"the index of this tuple must be written as a number from 0 to {parts.Count - 1}"
            );
    }

    /// <summary>The source of a binder, as a list whose items the pattern can take apart.</summary>
    public static Term Source(Pattern pattern, Term source, string role)
    {
        var list = RequireList(source, role);
        return Widening.To(ClaimType.ListOf(Matched(pattern, list.Type.Parts[0])), list);
    }

    /// <summary>The value of a <c>let</c>, at a type that the pattern can take apart.</summary>
    public static Term Bound(Pattern pattern, Term value) => Widening.To(Matched(pattern, value.Type), value);

    /// <summary>An aggregate has a value even when its body never does, so its kind decides its type.</summary>
    public static Term.Aggregate Aggregate(Span span, AggregateKind kind, List<Loop> loops, Term? where, Term body)
    {
        var role = $"'{kind.ToString().ToLowerInvariant()}'";
        body = kind switch
        {
            AggregateKind.Sum or AggregateKind.Product => RequireArithmetic(body, role),
            AggregateKind.Count or AggregateKind.All or AggregateKind.Any => Require(body, ClaimType.Truth, role),
            AggregateKind.Min or AggregateKind.Max => Require(body, ClaimType.Number, role),
            AggregateKind.Set when !body.Type.IsData => throw Mismatch(
                body,
                $"{role} needs values that can be compared"
            ),
            _ => body,
        };
        var type = kind switch
        {
            AggregateKind.Count => ClaimType.Number,
            AggregateKind.List or AggregateKind.Set => ClaimType.ListOf(body.Type),
            _ => body.Type,
        };
        return new(span, type, kind, loops, where, body);
    }

    private static ClaimType Common(IEnumerable<Term> terms, string what) =>
        terms.Aggregate(ClaimType.Nothing, (type, term) =>
            ClaimType.Join(type, term.Type)
            ?? throw Mismatch(term, $"{what} must have one type: expected {Described(type)}")
        );

    // The numbers of a side are not promoted: 1/2 == rho is false, although 1/2 is no member of Z[rho].
    private static Term[] Comparable(Term[] sides, string role)
    {
        var common = Common(sides, $"the sides of {role}");
        if (Array.Find(sides, side => !side.Type.IsData) is { } opaque)
            throw opaque.Span.Error(
                $"{role} cannot compare {Described(opaque.Type)}"
                    + (opaque.Type.IsGraph ? "; did you mean 'isomorphic' or 'same_graph'?" : "")
            );
        return Array.ConvertAll(sides, side => Widening.To(side.Type.FilledFrom(common), side));
    }

    private static Term RequireArithmetic(Term term, string role) =>
        term.Type == ClaimType.Eisenstein ? term : Require(term, ClaimType.Number, role);

    private static Term RequireList(Term term, string role) =>
        term.Type.IsList ? term
        : term.Type.IsNothing ? Widening.To(ClaimType.ListOf(ClaimType.Nothing), term)
        : throw Mismatch(term, $"{role} needs a list");

    private static ClaimType Matched(Pattern pattern, ClaimType type)
    {
        if (pattern.Name is not null)
            return type;
        if (type.IsNothing)
            return ClaimType.TupleOf(pattern.Parts.Select(part => Matched(part, type)));
        return type.IsTuple && type.Parts.Count == pattern.Parts.Count
            ? ClaimType.TupleOf(pattern.Parts.Zip(type.Parts, Matched))
            : throw pattern.Span.Error(
                $"this takes apart a tuple of {pattern.Parts.Count}, but the value is {Described(type)}"
            );
    }
}
