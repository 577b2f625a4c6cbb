namespace Referee.Kernel;

/// <summary>
/// Equations that hold by definition, for total values: those of the table, calls, and lists that are written out. Each
/// side computes to the other in Coq, so a replay takes them without a proof.
/// </summary>
internal static class Unfolding
{
    /// <summary>A term of equal value, whose head none of the equations removes.</summary>
    public static Term Reduce(Term term)
    {
        while (Unfold(term) is { } simpler)
            term = simpler;
        return term;
    }

    /// <summary>The items of a list if it reduces to one that is written out; otherwise null.</summary>
    public static Term[]? Items(Term list) => Reduce(list) is (Word.List, var items) ? items : null;

    public static Term Constant(int value, Sort sort) =>
        sort == Sort.Eisenstein ? Signatures.InRing(value, 0) : new Numeral(value, sort);

    private static Term? Unfold(Term term)
    {
        Meter.Tick();
        return term switch
        {
            (Word.Call, [var function, var argument]) => (Reduce(function) as Function)?.At(argument),
            (Word.Part, [var tuple, Numeral i]) => Part(Reduce(tuple), (int)i.Value.Top),
            (Word.Add, [Numeral a, Numeral b]) when term.Sort == Sort.Integer => a.Value + b.Value,
            (Word.If, [var condition, var a, var b]) => Choice(Reduce(condition), a, b),
            (Word.Equal, [var a, var b]) => Equality(a, b),
            (Word.None or Word.List or Word.Tuple, _) => null,
            (_, [{ Sort.Kind: SortKind.List } list, ..]) when Items(list) is { } items => OnItems(term, items)
                ?? Defined(term),
            _ => Defined(term),
        };
    }

    private static Term? Defined(Term term) => Signatures.Find(term.Head)?.Definition?.Invoke(term);

    private static Term? Part(Term tuple, int position) => tuple.Head == Word.Tuple ? tuple[position] : null;

    private static Term? Choice(Term condition, Term a, Term b) =>
        condition.Head == Word.True ? a
        : condition.Head == Word.False ? b
        : null;

    private static Term? Equality(Term a, Term b) =>
        a.Sort.Kind switch
        {
            SortKind.Integer when a is Numeral && Reduce(b) is Numeral other => a.Equals(other) ? True : False,
            SortKind.Truth => Apply(Word.Iff, a, b),
            SortKind.Tuple => a
                .Sort.Parts.Select((_, i) => Equal(PartOf(a, i), PartOf(b, i)))
                .DefaultIfEmpty(True)
                .Aggregate((earlier, last) => Apply(Word.And, earlier, last)),
            SortKind.List when Items(a) is { } left && Items(b) is { } right => Chain(
                Word.And,
                left.Zip(right, Equal),
                left.Length == right.Length
            ),
            _ => null,
        };

    private static Term? OnItems(Term term, Term[] items) =>
        term switch
        {
            (Word.Length, _) => items.Length,
            (Word.Indices, _) => Integers(Enumerable.Range(0, items.Length)),
            (Word.Item, [_, var index])
                when Reduce(index) is Numeral { Value.Top: var i } && i >= 0 && i < items.Length => items[(int)i],
            (Word.Contains, [_, var wanted]) => Chain(Word.Or, items.Select(item => Equal(wanted, item)), False),
            (Word.Concat, [_, var rest]) when Items(rest) is { } others => Listed(term, [.. items, .. others]),
            (Word.Map, [_, var f]) => Listed(term, [.. items.Select(item => Call(f, item))]),
            (Word.All, [_, var p]) => Chain(Word.And, items.Select(item => Call(p, item)), True),
            (Word.Any, [_, var p]) => Chain(Word.Or, items.Select(item => Call(p, item)), False),
            (Word.Sum, [_, var f]) => items.Aggregate(Constant(0, term.Sort), (sum, item) => sum + Call(f, item)),
            (Word.Product, [_, var f]) => items.Aggregate(Constant(1, term.Sort), (all, item) => all * Call(f, item)),
            (Word.Fold, [_, var start, var f]) => items.Aggregate(start, (value, item) => Call(f, Tuple(value, item))),
            (Word.Determinant, _) => Determinant(Array.ConvertAll(items, Items)),
            _ => null,
        };

    // By expansion along the first row.
    private static Term? Determinant(Term[]?[] rows)
    {
        Meter.Tick(8L * rows.Length * rows.Length);
        if (rows.Any(row => row?.Length != rows.Length))
            return null;
        Term sum = rows.Length == 0 ? 1 : 0;
        for (var j = 0; j < rows.Length; j++)
        {
            Term[][] minor = [.. rows[1..].Select(row => (Term[])[.. row![..j], .. row[(j + 1)..]])];
            var product = rows[0]![j] * Determinant(minor)!;
            sum = j % 2 == 0 ? sum + product : sum - product;
        }
        return sum;
    }

    private static Application Listed(Term like, Term[] items) => Application.List(like.Sort.Parts[0], items);
}
