namespace Referee.Kernel;

/// <summary>That a polynomial is zero, at least zero, or above zero.</summary>
internal sealed record Relation(Polynomial Polynomial, bool IsEquation, bool IsStrict);

/// <summary>That a term is true, or that it is false. The term is reduced, and does not begin with <c>not</c>.</summary>
internal sealed record Condition
{
    private Condition(bool holds, Term core) => (Holds, Core) = (holds, core);

    public bool Holds { get; }
    public Term Core { get; }
    public Condition Denied => new(!Holds, Core);
    public Term AsTerm => Holds ? Core : Not(Core);

    public static Condition Of(Term term, bool holds = true)
    {
        if (term.Sort != Sort.Truth)
            throw new RejectedException($"{term} is no condition");
        var core = Unfolding.Reduce(term);
        return core.Head == Word.Not ? Of(core[0], !holds) : new(holds, core);
    }

    /// <summary>Lists of conditions, of which one must be met if this is; null unless it has parts.</summary>
    public Condition[][]? Alternatives() =>
        (Core, Holds) switch
        {
            ((Word.True, _), true) or ((Word.False, _), false) =>
            [
                [],
            ],
            ((Word.True or Word.False, _), _) => [],
            ((Word.SideCondition, [var a]), _) =>
            [
                [Of(a, Holds)],
            ],
            ((Word.And, [var a, var b]), true) =>
            [
                [Of(a), Of(b)],
            ],
            ((Word.And, [var a, var b]), false) =>
            [
                [Of(a), Of(b, false)],
                [Of(a, false)],
            ],
            ((Word.Or, [var a, var b]), true) =>
            [
                [Of(a)],
                [Of(a, false), Of(b)],
            ],
            ((Word.Or, [var a, var b]), false) =>
            [
                [Of(a, false), Of(b, false)],
            ],
            ((Word.Implies, [var a, var b]), true) =>
            [
                [Of(a), Of(b)],
                [Of(a, false)],
            ],
            ((Word.Implies, [var a, var b]), false) =>
            [
                [Of(a), Of(b, false)],
            ],
            ((Word.Iff, [var a, var b]), _) =>
            [
                [Of(a), Of(b, Holds)],
                [Of(a, false), Of(b, !Holds)],
            ],
            ((Word.If, [var c, var a, var b]), _) =>
            [
                [Of(c), Of(a, Holds)],
                [Of(c, false), Of(b, Holds)],
            ],
            ((Word.Equal, [{ Sort.IsNumber: true } a, var b]), false) =>
            [
                [Of(Apply(Word.Less, a, b))],
                [Of(Apply(Word.Less, b, a))],
            ],
            ((Word.Equal, [{ Sort.Kind: SortKind.Eisenstein } a, var b]), true) =>
            [
                [Of(Equal(Apply(Word.Coordinates, a), Apply(Word.Coordinates, b)))],
            ],
            ((Word.Equal, [{ Sort.Kind: SortKind.Eisenstein } a, var b]), false) =>
            [
                [Of(Less(0, Apply(Word.Norm, a - b)))],
            ],
            _ => null,
        };

    /// <summary>The two conditions of which this is the disjunction; null if it is none.</summary>
    public (Condition First, Condition Second)? Disjuncts() =>
        (Core, Holds) switch
        {
            ((Word.Or, [var a, var b]), true) => (Of(a), Of(b)),
            ((Word.Implies, [var a, var b]), true) => (Of(a, false), Of(b)),
            ((Word.And, [var a, var b]), false) => (Of(a, false), Of(b, false)),
            _ => null,
        };

    /// <summary>What a comparison of numbers says of a polynomial; null for any other condition.</summary>
    public Relation? AsRelation(NormalForms forms)
    {
        Polynomial Excess(int greater) => forms.Of(Core[greater]) - forms.Of(Core[1 - greater]);
        Relation? relation = (Core.Head, Holds) switch
        {
            (Word.Equal, true) when Core[0].Sort.IsNumber => new(Excess(0), IsEquation: true, IsStrict: false),
            (Word.Less, true) or (Word.AtLeast, false) => new(Excess(1), IsEquation: false, IsStrict: true),
            (Word.AtMost, true) or (Word.Greater, false) => new(Excess(1), IsEquation: false, IsStrict: false),
            (Word.Greater, true) or (Word.AtMost, false) => new(Excess(0), IsEquation: false, IsStrict: true),
            (Word.AtLeast, true) or (Word.Less, false) => new(Excess(0), IsEquation: false, IsStrict: false),
            _ => null,
        };
        return relation is null ? null : Rounded(relation);
    }

    // If the atoms are integers, then so is their part once it has coprime integer coefficients.
    private static Relation Rounded(Relation relation)
    {
        var p = relation.Polynomial;
        if (p.Constant is not null || !p.Terms.All(term => term.Monomial.IsInteger))
            return relation;
        var varying = p - p.ConstantTerm;
        var unit = varying.Terms.Select(term => term.Coefficient).Aggregate((Fraction)0, Fraction.Gcd);
        var (whole, constant) = (1 / unit * varying, p.ConstantTerm / unit);
        if (relation.IsEquation)
            return new(constant.IsInteger ? whole + constant : 1, IsEquation: true, IsStrict: false);
        Fraction bound = relation.IsStrict ? constant.Ceiling - 1 : constant.Floor;
        return new(whole + bound, IsEquation: false, IsStrict: false);
    }
}
