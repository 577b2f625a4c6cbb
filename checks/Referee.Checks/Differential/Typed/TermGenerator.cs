using Referee.Foundation;
using Referee.Kernel;
using static Referee.Kernel.Terms;

namespace Referee.Checks.Differential.Typed;

/// <summary>Draws well-typed terms from rows of the kernel's table, so a new word is reached as soon as it has a row.</summary>
internal sealed class TermGenerator(SeededRandom random, Signature[] rows)
{
    /// <summary>The sorts that are tried for a placeholder; the commoner stand twice.</summary>
    public static readonly Sort[] Sorts =
    [
        Sort.Integer,
        Sort.Integer,
        Sort.Integer,
        Sort.Rational,
        Sort.Rational,
        Sort.Truth,
        Sort.Eisenstein,
        Sort.Pair,
        Sort.TupleOf(Sort.Rational, Sort.Truth),
        Sort.ListOf(Sort.Integer),
        Sort.Graph,
        Sort.FunctionOf(Sort.Integer, Sort.Integer),
    ];

    // Normal forms and steps look into these words, and into few others.
    private static readonly string[] Favoured =
    [
        .. "+ - * / ^ neg mod floor to_rational from_coordinates coordinates if not and or implies iff".Split(' '),
        .. "== < <= > >= .. [.] all any sum call".Split(' '),
    ];

    // The printer must rename a variable that would hide another, a keyword or a word.
    private static readonly string[] Names = "x x x y f x_2 items rho in def order length sum list undefined".Split(
        ' '
    );

    private readonly Dictionary<Sort, Signature[]> _giving = [];

    public static Signature[] AllRows { get; } =
    [.. Signatures.Named.SelectMany(named => named).OrderBy(row => row.Word)];

    /// <summary>The rows that give a term, and not the domain of a claim.</summary>
    public static Signature[] TermRows { get; } = Array.FindAll(AllRows, row => row.Result.Kind != SortKind.Domain);

    public static Signature[] LanguageRows { get; } = Array.FindAll(TermRows, row => !row.IsAuxiliary);

    public Sort[] PlaceholderSorts { get; init; } = Sorts;

    /// <summary>One leaf in so many has a value only if some integer is 0 or 1.</summary>
    public int PartialLeaves { get; init; } = 30;

    public static bool IsAboutGraphs(Signature row) =>
        row
            .Parameters.Append(row.Result)
            .Any(shape => shape.Kind is SortKind.Graph or SortKind.Group or SortKind.Routing);

    public static IEnumerable<Shape> Placeholders(Signature row)
    {
        static IEnumerable<Shape> Within(Shape shape) =>
            shape.Admits is null ? shape.Parts.SelectMany(Within) : [shape];
        return row.Parameters.SelectMany(Within).Distinct();
    }

    /// <summary>A term that can be compared, which has a value just when this one has and shows much of it.</summary>
    public static Term Observed(Term term) =>
        term.Sort.Kind switch
        {
            _ when term.Sort.IsData => term,
            SortKind.Graph => Let(term, graph =>
                Apply(
                    Word.Map,
                    Apply(Word.Vertices, graph),
                    Lambda(Sort.Integer, v => Apply(Word.Neighbours, graph, v))
                )
            ),
            SortKind.Group => Apply(Word.GroupOrder, term),
            SortKind.Routing => Apply(Word.IsRouting, term),
            SortKind.Function => Apply(Word.Call, term, 1),
            SortKind.List => Apply(Word.Map, term, Lambda(term.Sort.Parts[0], Observed)),
            _ => Let(term, tuple => Tuple([.. tuple.Sort.Parts.Select((_, i) => Observed(PartOf(tuple, i)))])),
        };

    /// <param name="scope">The variables that it may mention.</param>
    public Term Of(Sort sort, int depth, params Term[] scope)
    {
        var isRare = random.Below(6) == 0;
        // In the claim language, only a function of numbers can be passed about.
        if (sort.Kind == SortKind.Function && !(isRare && Sorts.Contains(sort)))
            return Written(sort, depth, scope);
        if (depth <= 0 || isRare && sort.Kind != SortKind.Function)
            return Leaf(sort, scope);
        if (sort.Kind == SortKind.Tuple && random.Below(2) == 0)
            return Tuple([.. sort.Parts.Select(part => Of(part, depth - 1, scope))]);
        if (sort.Kind == SortKind.List && random.Below(2) == 0)
        {
            var items = Enumerable.Range(0, random.Below(4)).Select(_ => Of(sort.Parts[0], depth - 1, scope));
            return Application.List(sort.Parts[0], [.. items]);
        }
        if (sort == Sort.Integer && random.Below(16) == 0)
            return Application.Part(Of(Sort.Pair, depth - 1, scope), random.Below(2));
        var row = random.OneOf(Giving(sort));
        Dictionary<Shape, Sort> chosen = [];
        row.Result.Fits(sort, chosen);
        return CallOf(row, chosen, depth, scope);
    }

    public Term CallOf(Signature row, int depth, params Term[] scope) => CallOf(row, [], depth, scope);

    /// <summary>A near miss: the term with one numeral moved, two arguments swapped, or one word for a like one.</summary>
    public Term Varied(Term term)
    {
        var positions = term.Parts().Where(part => part.Head == Word.Part).Select(part => part[1]).ToList();
        var target = random.OneOf([.. term.Parts().Where(part => !positions.Exists(position => position == part))]);
        return term.Rewrite((part, _) => ReferenceEquals(part, target) ? Neighbour(part) : null);
    }

    private static Term Let(Term value, Func<Term, Term> body) => Apply(Word.Call, Lambda(value.Sort, body), value);

    private Term Neighbour(Term part)
    {
        if (part is Numeral numeral)
            return new Numeral(numeral.Value + random.OneOf(1, -1), part.Sort);
        if (Signatures.Find(part.Head) is null)
            return part;
        if (part.Args is [.. var front, var a, var b] && a.Sort == b.Sort && random.Below(2) == 0)
            return part.With([.. front, b, a]);
        var alike = Array.FindAll(Giving(part.Sort), row => row.TryResultFor(part.Args) == part.Sort);
        return alike is [] ? part : Apply(random.OneOf(alike).Word, part.Args);
    }

    private Term CallOf(Signature row, Dictionary<Shape, Sort> chosen, int depth, Term[] scope)
    {
        // The kernel takes any data for the names of blocks, and the engine only what could be a vertex.
        var sorts =
            row.Word == Word.Quotient ? [Sort.Integer, Sort.Rational, Sort.Eisenstein, Sort.Pair] : PlaceholderSorts;
        foreach (var placeholder in Placeholders(row).Where(placeholder => !chosen.ContainsKey(placeholder)))
            chosen[placeholder] = random.OneOf([.. sorts.Where(placeholder.Admits)]);
        return Apply(row.Word, [.. row.Parameters.Select(shape => Of(shape.Filled(chosen), depth - 1, scope))]);
    }

    private Signature[] Giving(Sort sort)
    {
        static int Weight(Signature row) =>
            Favoured.Contains(row.Name) ? 12
            : IsAboutGraphs(row) && row.Result.Kind != SortKind.Graph ? 1
            : 3;
        if (!_giving.TryGetValue(sort, out var giving))
        {
            var fitting = rows.Where(row => row.Result.Fits(sort, []));
            _giving[sort] = giving = [.. fitting.SelectMany(row => Enumerable.Repeat(row, Weight(row)))];
        }
        return giving;
    }

    // Its body is a level deeper than other arguments, so that it can lack a value at some items and not at others.
    private Function Written(Sort sort, int depth, Term[] scope)
    {
        var (parameter, result) = (sort.Parts[0], sort.Parts[1]);
        Pattern name = new(random.OneOf(Names), []);
        var pattern = parameter.Kind == SortKind.Tuple ? new(null, [.. parameter.Parts.Select(_ => name)]) : name;
        var bodyDepth = depth == 0 && random.Below(2) == 0 ? 1 : depth;
        return Lambda(parameter, variables => Of(result, bodyDepth, [.. scope, .. pattern.Split(variables)]), pattern);
    }

    private Term Leaf(Sort sort, Term[] scope)
    {
        if (sort.Kind == SortKind.Function || random.Below(PartialLeaves) > 0)
            return Plain(sort, scope);
        var choices = Application.List(sort, Plain(sort, scope), Plain(sort, scope));
        return Apply(Word.Item, choices, Plain(Sort.Integer, scope));
    }

    private Term Plain(Sort sort, Term[] scope)
    {
        List<Term> known = [];
        foreach (var variable in scope)
        {
            if (variable.Sort == sort)
                known.Add(variable);
            else if (variable.Sort == Sort.Integer && sort == Sort.Rational)
                known.Add(AsRational(variable));
            else if (variable.Sort == Sort.FunctionOf(Sort.Integer, sort))
                known.Add(Call(variable, Constants.Of(Sort.Integer, random)));
        }
        return known.Count > 0 && random.Below(3) > 0 ? random.OneOf(known) : Constants.Of(sort, random);
    }
}
