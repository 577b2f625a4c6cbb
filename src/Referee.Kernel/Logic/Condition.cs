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
        if (core.Head == Word.Not)
            return Of(core[0], !holds);
        return Restated(core) is { } restated ? Of(restated, holds) : new(holds, core);
    }

    /// <summary>A condition on the items of a list, by a quantifier or by the ends of a range; null for any other.</summary>
    public static Term? Restated(Term core)
    {
        Term Quantified(Word quantifier, Word connective) =>
            Apply(
                quantifier,
                LambdaLike(core[1], x => Apply(connective, Apply(Word.Contains, core[0], x), Call(core[1], x)))
            );
        return core switch
        {
            (Word.All, [{ Sort.IsData: true }, _]) => Quantified(Word.ForAll, Word.Implies),
            (Word.Any, [{ Sort.IsData: true }, _]) => Quantified(Word.Exists, Word.And),
            (Word.Contains, [var list, var x]) when Unfolding.Reduce(list) is (Word.Range, [var from, var to]) => Apply(
                Word.And,
                Apply(Word.AtMost, from, x),
                Apply(Word.AtMost, x, to)
            ),
            _ => null,
        };
    }

    /// <summary>Lists of conditions, of which one must be met if this is; null unless it has parts.</summary>
    public Condition[][]? Alternatives() =>
        (Core, Holds) switch
        {
            ((Word.True, _), true) or ((Word.False, _), false) => Only(),
            ((Word.True or Word.False, _), _) => [],
            ((Word.SideCondition, [var a]), _) => Only(Of(a, Holds)),
            ((Word.And, [var a, var b]), true) => Only(Of(a), Of(b)),
            ((Word.And, [var a, var b]), false) => Either([Of(a), Of(b, false)], [Of(a, false)]),
            ((Word.Or, [var a, var b]), true) => Either([Of(a)], [Of(a, false), Of(b)]),
            ((Word.Or, [var a, var b]), false) => Only(Of(a, false), Of(b, false)),
            ((Word.Implies, [var a, var b]), true) => Either([Of(a), Of(b)], [Of(a, false)]),
            ((Word.Implies, [var a, var b]), false) => Only(Of(a), Of(b, false)),
            ((Word.Iff, [var a, var b]), _) => Either([Of(a), Of(b, Holds)], [Of(a, false), Of(b, !Holds)]),
            ((Word.If, [var c, var a, var b]), _) => Either([Of(c), Of(a, Holds)], [Of(c, false), Of(b, Holds)]),
            ((Word.Equal, [{ Sort.IsNumber: true } a, var b]), false) => Either([Of(Less(a, b))], [Of(Less(b, a))]),
            ((Word.Equal, [{ Sort.Kind: SortKind.Eisenstein } a, var b]), _) => Only(Of(InRing(a, b))),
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

    private static Condition[][] Only(params Condition[] conditions) => [conditions];

    private static Condition[][] Either(Condition[] first, Condition[] second) => [first, second];

    // Equal members of the ring have equal coordinates, and others differ by one of positive norm.
    private Term InRing(Term a, Term b) =>
        Holds ? Equal(Apply(Word.Coordinates, a), Apply(Word.Coordinates, b)) : Less(0, Apply(Word.Norm, a - b));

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
