namespace Referee.Kernel;

// Arithmetic on terms. The narrower operand is coerced to the sort of the wider.
internal abstract partial class Term
{
    public static implicit operator Term(long integer) => new Numeral(integer, Sort.Integer);

    public static implicit operator Term(BigInteger integer) => new Numeral(integer, Sort.Integer);

    public static implicit operator Term(Fraction number) =>
        new Numeral(number, number.IsInteger ? Sort.Integer : Sort.Rational);

    public static implicit operator Term(bool truth) => truth ? True : False;

    public static Term operator +(Term a, Term b) => Alike(Word.Add, a, b);

    public static Term operator -(Term a, Term b) => Alike(Word.Subtract, a, b);

    public static Term operator *(Term a, Term b) => Alike(Word.Multiply, a, b);

    public static Term operator -(Term a) => Apply(Word.Negate, a);

    public static Term operator /(Term a, Term b) => Apply(Word.Divide, AsRational(a), AsRational(b));

    public static Term operator %(Term a, Term n) => Apply(Word.Mod, a, n);
}

/// <summary>
/// Short ways to build terms. Those for conditions leave out what is plainly true, so they keep a condition's total value
/// but not its text; <see cref="Apply"/> and <see cref="Chain"/> leave out nothing.
/// </summary>
internal static class Terms
{
    public static Term True { get; } = Application.Of(Word.True);
    public static Term False { get; } = Application.Of(Word.False);

    public static Term Apply(Word word, params Term[] args) => Application.Of(word, args);

    public static Term Alike(Word word, Term a, Term b) => Apply(word, Widened(a, b.Sort), Widened(b, a.Sort));

    public static Term AsRational(Term number) => Widened(number, Sort.Rational);

    public static Term Not(Term a) => Apply(Word.Not, a);

    public static Term And(params IEnumerable<Term> conditions) =>
        Joined(Word.And, conditions.Where(condition => condition.Head != Word.True), True);

    public static Term Or(params Term[] conditions) =>
        conditions.Any(condition => condition.Head == Word.True) ? True : Joined(Word.Or, conditions, False);

    /// <summary>The conditions and then a last one, joined to the right with nothing left out.</summary>
    public static Term Chain(Word connective, IEnumerable<Term> conditions, Term last) =>
        conditions.Reverse().Aggregate(last, (rest, first) => Apply(connective, first, rest));

    public static Term Implies(Term a, Term b) =>
        a.Head == Word.True || b.Head == Word.True ? b : Apply(Word.Implies, a, b);

    public static Term If(Term condition, Term a, Term b) =>
        Apply(Word.If, condition, Widened(a, b.Sort), Widened(b, a.Sort));

    public static Term Equal(Term a, Term b) => Alike(Word.Equal, a, b);

    public static Term Differ(Term a, Term b) =>
        a is Numeral x && b is Numeral y ? x.Value != y.Value : Alike(Word.NotEqual, a, b);

    public static Term Less(Term a, Term b) => Alike(Word.Less, a, b);

    public static Term AtMost(Term a, Term b) =>
        a is Numeral x && b is Numeral y ? x.Value <= y.Value : Alike(Word.AtMost, a, b);

    public static Term Floor(Term x) => Apply(Word.Floor, AsRational(x));

    public static Term Tuple(params Term[] parts) => Application.Tuple(parts);

    public static Term PartOf(Term tuple, int position) =>
        tuple.Head == Word.Tuple ? tuple[position] : Application.Part(tuple, position);

    public static Term Integers<T>(IEnumerable<T> integers)
        where T : IBinaryInteger<T> =>
        Application.List(Sort.Integer, [.. integers.Select(integer => (Term)BigInteger.CreateChecked(integer))]);

    public static Term Call(Term function, Term argument) =>
        function is Function written ? written.At(argument) : Apply(Word.Call, function, argument);

    public static Function Lambda(Sort parameter, Func<Term, Term> body, Pattern? pattern = null)
    {
        var variables = (pattern ?? new("x", [])).Fresh(parameter);
        return Function.Of(variables, body(variables));
    }

    /// <summary>A function that has the parameters of another, and their names.</summary>
    public static Function LambdaLike(Term other, Func<Term, Term> body) =>
        Lambda(other.Sort.Parts[0], body, (other as Function)?.Pattern);

    public static Term All(Term list, Function condition) =>
        condition[0].Head == Word.True ? True : Apply(Word.All, list, condition);

    public static Term All(Term list, Func<Term, Term> condition) => All(list, Lambda(list.Sort.Parts[0], condition));

    public static Term ForAll(Sort sort, Func<Term, Term> condition) => Apply(Word.ForAll, Lambda(sort, condition));

    private static Term Widened(Term term, Sort other) =>
        (term.Sort.Kind, other.Kind) switch
        {
            (SortKind.Integer, SortKind.Rational) when term is Numeral numeral => new Numeral(numeral.Value, other),
            (SortKind.Integer, SortKind.Rational) => Apply(Word.ToRational, term),
            (SortKind.Integer, SortKind.Eisenstein) => Apply(Word.ToEisenstein, term),
            _ => term,
        };

    private static Term Joined(Word connective, IEnumerable<Term> conditions, Term neutral) =>
        conditions.Reverse().DefaultIfEmpty(neutral).Aggregate((rest, first) => Apply(connective, first, rest));
}
