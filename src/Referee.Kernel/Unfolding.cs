using static Referee.Kernel.Expr;

namespace Referee.Kernel;

/// <summary>What the language's forms mean in terms of simpler ones: their values, and when they have one.</summary>
public static class Unfolding
{
    /// <summary>An expression of equal value whose head is not an abbreviation.</summary>
    public static Expr Reduce(Expr e) =>
        e switch
        {
            ("let", [var pattern, var value, var body]) => Reduce(Statement.Substitute(pattern, value, body)),
            ("(.)", _) when Called(e) is { } body => Reduce(body),
            ("[.]", [var list, { Number: { Bottom.IsOne: true, Top: var i } }])
                when Reduce(list) is ("()" or "[]", var items) && i >= 0 && i < items.Length => Reduce(items[(int)i]),
            ("TL", [var n, .. var jumps]) => Of("Circulant", n, Of("[]", jumps)),
            ("EJ", [var z]) => Of("EJ", Of("[.]", Of("coordinates", z), 0), Of("[.]", Of("coordinates", z), 1)),
            ("is_integer", [var x]) => Of("==", x, Of("floor", x)),
            ("divides", [var a, var b]) when !MayBeRing(Of("[]", a, b)) => Of(
                "if",
                Of("==", a, 0),
                Of("==", b, 0),
                Of("==", Of("mod", b, a), 0)
            ),
            ("congruent", [var a, var b, var n]) => Reduce(Of("divides", n, Of("-", a, b))),
            ("!=", _) => Of("not", Of("==", e.Args)),
            ("==", [var a, var b]) when (Reduce(a), Reduce(b)) is var (left, right) && AreAlike(left, right) => All(
                left.Args.Zip(right.Args, (x, y) => Of("==", x, y))
            ),
            ("count:", [.. var loops, var body]) => Reduce(Of("sum:", [.. loops, Of("if", body, 1, 0)])),
            ("all:" or "any:" or "sum:", [var pattern, var list, .. { Length: > 2 } inner]) => Reduce(
                Of(e.Head, pattern, list, true, Of(e.Head, inner))
            ),
            ("all:" or "any:" or "sum:", [var pattern, var list, { Head: not "true" } filter, var body]) => Reduce(
                Of(e.Head, pattern, list, true, Of("if", filter, body, Neutral(e.Head)))
            ),
            ("all:" or "any:", [var pattern, var list, _, var body])
                when Reduce(list) is ("[]", var items) && items.All(item => Fits(pattern, item)) => Reduce(
                items
                    .Select(item => Statement.Substitute(pattern, item, body))
                    .Reverse()
                    .Aggregate(Neutral(e.Head), (rest, one) => Of(e.Head == "all:" ? "and" : "or", one, rest))
            ),
            _ => e,
        };

    /// <summary>Whether an Eisenstein-Jacobi integer may be, or be part of, its value. Anything else counts as a real number.</summary>
    public static bool MayBeRing(Expr e) =>
        e switch
        {
            ("rho" or "conjugate" or "with_norm" or "residues", _) => true,
            ("norm" or "coordinates" or "EJ" or "vertex" or "group" or "length" or "==" or "!=", _) => false,
            // A variable of an outer binder may be captured here, so nothing is reduced that could drop a part.
            ("let", [var pattern, var value, var body]) => MayBeRing(Statement.Substitute(pattern, value, body)),
            ("(.)", _) when Called(e) is { } body => MayBeRing(body),
            _ => e.Args.Any(MayBeRing),
        };

    /// <summary>
    /// A condition under which evaluating an expression gives a value. It is also necessary, except for "all" and "any",
    /// which may stop early. <c>total(call)</c> says that a word has a value at these arguments; only rules tell when.
    /// </summary>
    public static Expr Defined(Expr e) =>
        e switch
        {
            { IsLeaf: true } or ("->", _) => true,
            ("and" or "implies", [var a, var b]) => Defined(Of("if", a, b, true)),
            ("or", [var a, var b]) => Defined(Of("if", a, true, b)),
            ("if", [var c, var a, var b]) => All([Has(c), Of("if", c, Has(a), Has(b))]),
            ("let", [var pattern, var value, var body]) => All([
                Has(value),
                Has(Statement.Substitute(pattern, value, body)),
            ]),
            ([.., ':'], [var pattern, var list, .. var rest]) => All([
                Has(list),
                Of(
                    "all:",
                    pattern,
                    list,
                    true,
                    Has(rest.Length > 2 ? Of("list:", rest) : Of("if", rest[0], rest[1], true))
                ),
                e.Head is "min:" or "max:" ? Of("total", e) : true,
            ]),
            _ => All([.. e.Args.Select(Has), Applies(e)]),
        };

    /// <summary>
    /// That arguments have values, if they are to be put into a condition that says when something has one: a variable
    /// always does. Such a condition tells 0 from 0*(1/0), so the arguments themselves may not hold one.
    /// </summary>
    internal static Expr Admits(Expr condition, Expr[] args)
    {
        Require(!args.Any(SpeaksOfDefinedness), "an argument cannot speak of definedness");
        return condition
            .Parts()
            .Any(part => part is ("defined", _) || part is ("total", _) && part.Parts().Any(p => p.Head == "->"))
            ? All(args.Where(arg => arg.Head != "->").Select(Has))
            : true;
    }

    internal static bool SpeaksOfDefinedness(Expr e) => e.Parts().Any(part => part is ("defined" or "total", _));

    public static Expr All(IEnumerable<Expr> conditions) =>
        conditions
            .Where(c => c is not { IsLeaf: true, Head: "true" })
            .Reverse()
            .DefaultIfEmpty(true)
            .Aggregate((rest, first) => Of("and", first, rest));

    /// <summary>That an expression has a value, as a polynomial with numerals for its divisors and exponents always does.</summary>
    public static Expr Has(Expr e) => e.Parts().All(IsTotal) ? true : Of("defined", e);

    private static bool IsTotal(Expr part) =>
        part switch
        {
            ("+" or "-" or "*" or "neg" or "floor" or "ceil" or ".." or "()", _) => true,
            ("==" or "<" or "<=" or ">" or ">=" or "and", _) => true,
            ("/" or "^", [_, { IsLeaf: true, Number.Top.Sign: > 0 }]) => true,
            _ => part.IsLeaf,
        };

    private static Expr Applies(Expr e) =>
        (e, MayBeRing(Of("[]", e.Args))) switch
        {
            (("[]" or "()" or ".." or "not" or "iff" or "==" or "!=" or "<" or "<=" or ">" or ">=", _), _) => true,
            (("rho" or "integers" or "primes" or "frobenius" or "eisenstein" or "gaussian", []), _) => true,
            (("+" or "-" or "*" or "neg" or "floor" or "ceil" or "abs" or "is_integer" or "length", _), false) => true,
            (("min" or "max", [_, _, ..]), false) => true,
            (("+" or "-" or "*" or "neg", var args), _) when IsRing(e) => Integral(args),
            (("norm" or "conjugate" or "coordinates", var args), _) => Integral(args),
            (("gcd" or "lcm" or "divides" or "congruent", [_, _, ..] args), false) => Integral(args),
            (("/", [_, var b]), false) => Of("!=", b, 0),
            (("mod", [_, var n] args), false) => All([Integral(args), Of("!=", n, 0)]),
            (("^", [var a, var b]), var ring) when !ring || IsRing(a) => All([
                Integral([b]),
                Of("or", Of(">=", b, 0), ring ? Of("total", e) : Of("!=", a, 0)),
            ]),
            (("[.]", [var tuple, { Head: "0" or "1" }]), _) when Reduce(tuple) is ("coordinates" or "()", [_, ..]) =>
                true,
            (("(.)", _), _) when Called(e) is { } body => Has(body),
            (("TL" or "Circulant", _), _)
                when Reduce(e) is (_, [var n, var list]) && Reduce(list) is ("[]", var jumps) => All([
                Integral([n, .. jumps]),
                Of(">", n, 0),
                .. jumps.Select(jump => Of("!=", Of("mod", jump, n), 0)),
            ]),
            (("EJ", [var z]), _) => All([Integral([z]), Of("total", Reduce(e))]),
            _ => Of("total", e),
        };

    // A value of the ring is integral by its type; a number that meets one must be an integer.
    private static Expr Integral(Expr[] numbers) =>
        All(
            numbers.Select(x =>
                !MayBeRing(x) ? Of("is_integer", x)
                : IsRing(x) ? true
                : Of("total", Of("+", x, Of("rho")))
            )
        );

    internal static bool IsRing(Expr e) =>
        Reduce(e) is var (head, args)
        && (head is "rho" or "conjugate" || head is "+" or "-" or "*" or "neg" or "^" && args.Any(IsRing));

    private static bool AreAlike(Expr left, Expr right) =>
        left.Head is "()" or "[]" && left.Head == right.Head && left.Args.Length == right.Args.Length;

    // A quantifier ranges over the items that have the shape of its pattern, since its witness is given that shape.
    private static bool Fits(Expr pattern, Expr item) =>
        pattern.IsLeaf
        || Reduce(item) is var value
            && AreAlike(pattern, value)
            && pattern.Args.Zip(value.Args, Fits).All(fits => fits);

    private static Expr Neutral(string aggregate) => aggregate == "sum:" ? (Expr)0 : (Expr)(aggregate == "all:");

    private static Expr? Called(Expr call) =>
        call.Args is [var function, .. var args]
        && Reduce(function) is ("->", [var parameters, var body])
        && parameters.Args.Length == args.Length
            ? Statement.Substitute(parameters, Of("()", args), body)
            : null;
}
