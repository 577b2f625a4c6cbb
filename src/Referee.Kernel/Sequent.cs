using System.Collections.Immutable;
using static Referee.Kernel.Expr;
using static Referee.Kernel.Unfolding;

namespace Referee.Kernel;

/// <summary>That a polynomial over the reals is zero, at least zero, or above zero.</summary>
public sealed record Relation(Polynomial Polynomial, bool IsEquation, bool IsStrict);

/// <summary>
/// Conditions that are to be shown contradictory. A step names conditions by their positions, and replaces the sequent
/// by those that <see cref="Apply"/> returns: if each of them is contradictory, so is this one. An expression without a
/// value is given an arbitrary one here; <c>defined</c> keeps track of which have one.
/// </summary>
public sealed record Sequent(NormalForms Forms, ImmutableList<Expr> Conditions)
{
    private const int MostResidues = 100_000;

    public IEnumerable<Sequent> Apply(Expr step) =>
        step switch
        {
            ("open", [var i]) => Open(At(i))?.Select(Adding)
                ?? throw new RejectedException("this condition has no parts"),
            ("cut", [var condition]) => [Adding([ForCut(condition)]), Adding([Of("not", condition)])],
            ("use", [var i, var value]) => [Adding([Instance(At(i), Scope.WithKnownCalls(value))])],
            ("rule", [var name, .. var args]) => [Adding([Scope.WithKnownCalls(Rules.Instance(name.Head, args))])],
            ("residues", [{ IsIntegerConstant: true } x, { Number.Whole: var m }]) when m > 0 && m <= MostResidues =>
                Enumerable.Range(0, (int)m).Select(r => Replacing(x, Of("+", Of("*", (long)m, x), r))),
            ("clash", [var i, var j]) when Clash(Signed(At(i)), Signed(At(j))) => [],
            ("combine", var terms) when Contradict(terms) => [],
            _ => throw new RejectedException("this step does not apply"),
        };

    /// <summary>A condition without its leading negations, and whether it is asserted or denied.</summary>
    public static (bool Holds, Expr Core) Signed(Expr condition) =>
        Reduce(condition) is var core && core is ("not", [var inner]) && Signed(inner) is var (holds, rest)
            ? (!holds, rest)
            : (true, core);

    /// <summary>Alternatives, each a list of conditions, of which one must hold if this does; null if it has no parts.</summary>
    public Expr[][]? Open(Expr condition)
    {
        var (holds, core) = Signed(condition);
        Expr Same(Expr part) => holds ? part : Of("not", part);
        Expr[][] Cases(Expr test, Expr then, Expr otherwise) =>
            [
                .. new Expr[][] { [test, Same(then)], [Of("not", test), Same(otherwise)] }.Where(pair =>
                    Signed(pair[1]) is not ((true, { Head: "false" }) or (false, { Head: "true" }))
                ),
            ];
        return core switch
        {
            { IsLeaf: true, Head: "true" or "false" } => holds == (core.Head == "true")
                ?
                [
                    [],
                ]
                : [],
            ("and", [var a, var b]) => Cases(a, b, false),
            ("or", [var a, var b]) => Cases(a, true, b),
            ("implies", [var a, var b]) => Cases(a, b, true),
            ("iff", [var a, var b]) => Cases(a, b, Of("not", b)),
            ("if", [var c, var a, var b]) => Cases(c, a, b),
            ("defined", [var e]) when !holds || e.Head is not ("all:" or "any:") =>
            [
                [Same(Defined(e))],
            ],
            ("==", [var a, var b]) when !holds => MayBeRing(Of("-", a, b))
                ?
                [
                    [Of("<", 0, Of("norm", Of("-", a, b)))],
                ]
                :
                [
                    [Of("<", a, b)],
                    [Of("<", b, a)],
                ],
            ("all:" or "any:", [var pattern, var list, _, var body])
                when holds == (core.Head == "any:") && !MayBeRing(list) && Witness(pattern, list) is var witness =>
            [
                [Member(pattern, witness, list), Same(Statement.Substitute(pattern, witness, body))],
            ],
            _ => null,
        };
    }

    /// <summary>What a comparison says of a polynomial, rounded if its atoms are integers; null for anything else.</summary>
    public Relation? RelationOf(Expr condition)
    {
        var (holds, core) = Signed(condition);
        if (core is not ("==" or "<" or "<=" or ">" or ">=", [var a, var b]) || (core.Head == "==" && !holds))
            return null;
        // Denying an inequality turns it round, and makes a strict one weak and a weak one strict.
        var (equation, strict) = (core.Head == "==", (core.Head is "<" or ">") == holds);
        var p = (core.Head is "<" or "<=") == holds ? Forms.Of(b) - Forms.Of(a) : Forms.Of(a) - Forms.Of(b);
        if (equation && !Forms.IsReal(p))
            p = Forms.Of(Of("norm", Of("-", a, b)));
        if (!Forms.IsReal(p))
            return null;
        if (p.Constant is not null || !p.Terms.All(term => Forms.IsInteger(term.Monomial)))
            return new(p, equation, strict);
        // Scaled to coprime integer coefficients, the part with atoms is an integer.
        var unit = (p - p[""]).Terms.Select(term => term.Coefficient).Aggregate((Fraction)0, Fraction.Gcd);
        var (whole, constant) = (1 / unit * (p - p[""]), p[""] / unit);
        return equation
            ? new(constant.Bottom.IsOne ? whole + constant : 1, true, false)
            : new(whole + (Fraction)(strict ? -(0 - constant).Floor - 1 : constant.Floor), false, false);
    }

    private Expr At(Expr position) => Conditions[(int)position.Number!.Whole];

    private Sequent Adding(Expr[] conditions) => this with { Conditions = Conditions.AddRange(conditions) };

    private Sequent Replacing(Expr x, Expr value) =>
        this with
        {
            Conditions = Conditions.ConvertAll(condition =>
                condition.With(new Dictionary<string, Expr> { [x.Head] = value })
            ),
        };

    private bool Clash((bool Holds, Expr Core) a, (bool Holds, Expr Core) b) =>
        a.Holds != b.Holds && (Forms.Of(a.Core) - Forms.Of(b.Core)).Length == 0;

    // Each term is (factor, positions...): any multiple of a product with an equation in it, which is zero, or a positive
    // constant times a product of inequalities. Their sum cannot be negative, nor zero if one of them is positive.
    private bool Contradict(Expr[] terms)
    {
        var (sum, strict) = ((Polynomial)0, false);
        foreach (var term in terms)
        {
            List<Relation> parts =
            [
                .. term.Args[1..]
                    .Select(i => RelationOf(At(i)) ?? throw new RejectedException($"{At(i)} is no comparison")),
            ];
            var (factor, vanishes) = (Forms.Of(term[0]), parts.Exists(part => part.IsEquation));
            Require(
                vanishes || factor.Constant?.Top.Sign > 0,
                "an inequality may only be multiplied by a positive number"
            );
            sum += parts.Aggregate(factor, (product, part) => product * part.Polynomial);
            strict |= parts.TrueForAll(part => part.IsStrict);
            Forms.Spend(sum.Length);
        }
        return sum.Constant?.Top.Sign < (strict ? 1 : 0);
    }

    // A variable always has a value, and what takes its place may have none. Only the kernel's conditions guard that.
    private static Expr ForCut(Expr condition)
    {
        Require(
            !condition.Parts().Any(part => part.Binds.Any() && SpeaksOfDefinedness(part)),
            "a cut cannot speak of definedness where a variable is bound"
        );
        return Scope.WithKnownCalls(condition);
    }

    private static Expr Instance(Expr condition, Expr value)
    {
        var (holds, core) = Signed(condition);
        Require(
            core.Head == (holds ? "all:" : "any:") && !MayBeRing(Of("()", value, core[1])),
            "this is no universal condition on numbers"
        );
        var body = Statement.Substitute(core[0], value, core[3]);
        var member = Member(core[0], Statement.Substitute(core[0], value, core[0]), core[1]);
        return Of("implies", All([member, Admits(core[3], [value])]), holds ? body : Of("not", body));
    }

    // A name such as n@7 is a new constant, and an integer; n@7r is any value.
    private Expr Witness(Expr pattern, Expr list)
    {
        var suffix = $"@{Conditions.Count}{(OfIntegers(pattern, list) ? "" : "r")}";
        var witness = pattern.With(
            pattern.Parts().Where(part => part.IsLeaf).ToDictionary(part => part.Head, part => Leaf(part.Head + suffix))
        );
        Require(!Conditions.Any(c => c.Constants.Overlaps(witness.Constants)), "a new constant is not new");
        return witness;
    }

    private static Expr Member(Expr pattern, Expr value, Expr list)
    {
        if (!OfIntegers(pattern, list))
            return Of("contains", list, value);
        var integral = (pattern.IsLeaf ? [value] : value.Args).Select(x => Of("is_integer", x));
        return All([.. integral, .. Statement.Membership(value, Reduce(list))]);
    }

    private static bool OfIntegers(Expr pattern, Expr list) =>
        Reduce(list).Head switch
        {
            ".." or "integers" or "primes" or "divisors" or "prime_factors" => pattern.IsLeaf,
            "frobenius" or "eisenstein" or "gaussian" => pattern is ("()", [{ IsLeaf: true }, { IsLeaf: true }]),
            _ => false,
        };
}
