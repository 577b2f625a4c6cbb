using Referee.Kernel;
using static Referee.Kernel.Terms;
using ClaimType = Referee.Language.Checking.ClaimType;

namespace Referee.Audit.Certifying;

/// <summary>Writes out the conversions between integers, rationals and Z[rho] that the claim language makes unasked.</summary>
internal static class Coercions
{
    private static readonly Sort RationalPoint = Sort.TupleOf(Sort.Rational, Sort.Rational);

    /// <param name="number">The sort to take for the language's numbers.</param>
    public static Sort SortOf(ClaimType type, Sort number)
    {
        Sort[] parts = [.. type.Parts.Select(part => SortOf(part, number))];
        return type switch
        {
            { IsList: true } => Sort.ListOf(parts[0]),
            { IsTuple: true } => Sort.TupleOf(parts),
            { IsFunction: true } => Sort.FunctionOf(
                parts.Length == 2 ? parts[0] : Sort.TupleOf(parts[..^1]),
                parts[^1]
            ),
            { IsNothing: true } => Sort.Integer,
            { Name: "number" } => number,
            { Name: "truth" } => Sort.Truth,
            { Name: "eisenstein" } => Sort.Eisenstein,
            { Name: "graph" } => Sort.Graph,
            { Name: "group" } => Sort.Group,
            { Name: "routing" } => Sort.Routing,
            _ => throw new RejectedException($"its language has no {type}s"),
        };
    }

    /// <summary>The narrowest sort that holds two of one shape.</summary>
    public static Sort Join(Sort a, Sort b) =>
        a.Kind == b.Kind ? Sort.Of(a.Kind, [.. a.Parts.Zip(b.Parts, Join)])
        : a == Sort.Eisenstein || b == Sort.Eisenstein ? Sort.Eisenstein
        : Sort.Rational;

    public static Term List(Term[] items, ClaimType type)
    {
        var sort = items is [] ? SortOf(type.Parts[0], Sort.Integer) : items.Select(item => item.Sort).Aggregate(Join);
        return Application.List(sort, [.. items.Select(item => To(sort, item))]);
    }

    /// <summary>A call of the first word of this name that the arguments can be made to fit.</summary>
    public static Term Applied(string name, params Term[] arguments)
    {
        foreach (var row in Signatures.Named[name].Where(row => row.Parameters.Length == arguments.Length))
        {
            Dictionary<Shape, Sort> chosen = [];
            if (!row.Parameters.Zip(arguments).All(pair => Gather(pair.First, pair.Second.Sort, chosen)))
                continue;
            var admitted = chosen.ToDictionary(pair => pair.Key, pair => Admitted(pair.Key, pair.Value));
            return Apply(
                row.Word,
                [.. row.Parameters.Zip(arguments, (shape, argument) => To(shape.Filled(admitted), argument))]
            );
        }
        throw Signature.Misfit(name, arguments);
    }

    /// <summary>An equation or its denial. A fraction is not in Z[rho], but may be compared with a member of it.</summary>
    public static Term Compared(string name, Term a, Term b)
    {
        static Sort Common(Sort x, Sort y) =>
            x.Kind == y.Kind ? Sort.Of(x.Kind, [.. x.Parts.Zip(y.Parts, Common)])
            : Join(x, y) == Sort.Eisenstein && (x == Sort.Rational || y == Sort.Rational) ? RationalPoint
            : Join(x, y);
        var sort = Common(a.Sort, b.Sort);
        return Applied(name, To(sort, a), To(sort, b));
    }

    /// <summary>The term as one of another sort. A fraction has no value where an integer is wanted.</summary>
    public static Term To(Sort sort, Term term) =>
        (sort.Kind, term) switch
        {
            _ when term.Sort == sort => term,
            (SortKind.Rational, _) => AsRational(term),
            (SortKind.Integer, _) => Apply(Word.ToInteger, term),
            (SortKind.Eisenstein, _) => Apply(Word.ToEisenstein, To(Sort.Integer, term)),
            (SortKind.Tuple, { Sort.IsNumber: true }) => To(sort, Tuple(term, 0)),
            (SortKind.Tuple, { Sort.Kind: SortKind.Eisenstein }) => To(sort, Apply(Word.Coordinates, term)),
            (SortKind.Tuple, (Word.Tuple, var parts)) => Tuple([.. sort.Parts.Zip(parts, To)]),
            (SortKind.Tuple, _) => PartByPart(term, (part, i) => To(sort.Parts[i], part)),
            (SortKind.List, (Word.List, var items)) => Application.List(
                sort.Parts[0],
                [.. items.Select(item => To(sort.Parts[0], item))]
            ),
            (SortKind.List, _) => Apply(Word.Map, term, Lambda(term.Sort.Parts[0], item => To(sort.Parts[0], item))),
            (SortKind.Function, _) => ToFunction(sort, term),
            _ => throw new RejectedException($"{term} is not of sort {sort}"),
        };

    /// <summary>A tuple with each part changed. The tuple is evaluated once.</summary>
    public static Term PartByPart(Term tuple, Func<Term, int, Term> change)
    {
        var parts = Tuple([.. tuple.Sort.Parts.Select(sort => new Variable("z", sort))]);
        return Apply(Word.Call, Function.Of(parts, Tuple([.. parts.Args.Select(change)])), tuple);
    }

    private static Term ToFunction(Sort sort, Term function)
    {
        Term Adapted(Term known) =>
            Lambda(sort.Parts[0], x => To(sort.Parts[1], Apply(Word.Call, known, To(known.Sort.Parts[0], x))));
        return function switch
        {
            Function written when written.Parameter == sort.Parts[0] => LambdaLike(written, x =>
                To(sort.Parts[1], written.At(x))
            ),
            Function or Variable => Adapted(function),
            // It must be evaluated even if it is never called.
            _ => Apply(Word.Call, Lambda(function.Sort, Adapted, new("f", [])), function),
        };
    }

    // Whether a sort can be converted to fit a shape; each placeholder gathers the join of the sorts that it meets.
    private static bool Gather(Shape shape, Sort sort, Dictionary<Shape, Sort> chosen)
    {
        if (shape.Admits is not null)
        {
            chosen[shape] = chosen.TryGetValue(shape, out var earlier) ? Join(earlier, sort) : sort;
            return shape.Admits(Admitted(shape, chosen[shape]));
        }
        if (sort.IsNumber)
            return shape.Kind is SortKind.Integer or SortKind.Rational or SortKind.Eisenstein;
        return shape.Kind == sort.Kind
            && shape.Parts.Length == sort.Parts.Length
            && shape.Parts.Zip(sort.Parts).All(pair => Gather(pair.First, pair.Second, chosen));
    }

    private static Sort Admitted(Shape placeholder, Sort sort) => placeholder.Admits!(sort) ? sort : Integral(sort);

    private static Sort Integral(Sort sort) =>
        sort == Sort.Rational ? Sort.Integer : Sort.Of(sort.Kind, Array.ConvertAll(sort.Parts, Integral));
}
