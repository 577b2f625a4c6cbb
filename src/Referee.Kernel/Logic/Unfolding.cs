namespace Referee.Kernel;

/// <summary>Equations that hold by definition, for total values: those of the table, calls, and lists that are written out.</summary>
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

    private static Term? Unfold(Term term)
    {
        Meter.Tick();
        return term switch
        {
            (Word.Call, [var function, var argument]) => (Reduce(function) as Function)?.At(argument),
            (Word.Part, [var tuple, Numeral i]) => Reduce(tuple) is (Word.Tuple, var parts)
                ? parts[(int)i.Value.Top]
                : null,
            (Word.Add, [Numeral a, Numeral b]) => new Numeral(a.Value + b.Value, term.Sort),
            (Word.If, [var c, var a, var b]) when Reduce(c) is (Word.True or Word.False, _) truth => truth.Head
            == Word.True
                ? a
                : b,
            (Word.Equal, [var a, var b]) => Equality(a, b),
            (not (Word.None or Word.List or Word.Tuple), [{ Sort.Kind: SortKind.List } list, ..]) => OnList(
                term,
                Reduce(list)
            ) ?? Defined(term),
            _ => Defined(term),
        };
    }

    private static Term? Defined(Term term) => Signatures.Find(term.Head)?.Definition?.Invoke(term);

    private static Term? Equality(Term a, Term b) =>
        a.Sort.Kind switch
        {
            SortKind.Integer when a is Numeral && Reduce(b) is Numeral other => a.Equals(other) ? True : False,
            SortKind.Truth => Apply(Word.Iff, a, b),
            SortKind.Tuple => And(a.Sort.Parts.Select((_, i) => Equal(PartOf(a, i), PartOf(b, i)))),
            SortKind.List when Items(a) is { } left && Items(b) is { } right => left.Length == right.Length
                ? And(left.Zip(right, Equal))
                : False,
            _ => null,
        };

    private static Term? OnList(Term term, Term list) =>
        (term.Head, list) switch
        {
            (Word.Contains, (Word.Range, [var from, var to])) => And(AtMost(from, term[1]), AtMost(term[1], to)),
            (_, (Word.List, var items)) => OnItems(term, items),
            (Word.All or Word.Any, _) => Quantified(term.Head == Word.All, list, term[1]),
            _ => null,
        };

    private static Term? OnItems(Term term, Term[] items) =>
        term switch
        {
            (Word.Length, _) => items.Length,
            (Word.Indices, _) => Integers(Enumerable.Range(0, items.Length)),
            (Word.Item, [_, var index])
                when Reduce(index) is Numeral { Value.Top: var i } && i >= 0 && i < items.Length => items[(int)i],
            (Word.Contains, [_, var wanted]) => Or([.. items.Select(item => Equal(wanted, item))]),
            (Word.Concat, [_, var rest]) when Items(rest) is { } others => Listed(term, [.. items, .. others]),
            (Word.Map, [_, var f]) => Listed(term, [.. items.Select(item => Call(f, item))]),
            (Word.All, [_, var p]) => And(items.Select(item => Call(p, item))),
            (Word.Any, [_, var p]) => Or([.. items.Select(item => Call(p, item))]),
            (Word.Sum, [_, var f]) => items.Aggregate(Constant(0, term.Sort), (sum, item) => sum + Call(f, item)),
            (Word.Product, [_, var f]) => items.Aggregate(Constant(1, term.Sort), (all, item) => all * Call(f, item)),
            (Word.Fold, [_, var start, var f]) => items.Aggregate(start, (value, item) => Call(f, Tuple(value, item))),
            (Word.Determinant, _) => Determinant(Array.ConvertAll(items, Items)),
            _ => null,
        };

    private static Term? Quantified(bool isUniversal, Term list, Term condition)
    {
        if (!list.Sort.IsData)
            return null;
        Term Body(Term item) =>
            Apply(isUniversal ? Word.Implies : Word.And, Apply(Word.Contains, list, item), Call(condition, item));
        return Apply(isUniversal ? Word.ForAll : Word.Exists, LambdaLike(condition, Body));
    }

    // By expansion along the first row.
    private static Term? Determinant(Term[]?[] rows)
    {
        if (rows.Any(row => row?.Length != rows.Length))
            return null;
        Term sum = rows.Length == 0 ? 1 : 0;
        for (var j = 0; j < rows.Length; j++)
        {
            var product =
                rows[0]![j] * Determinant([.. rows[1..].Select(row => (Term[])[.. row![..j], .. row[(j + 1)..]])])!;
            sum = j % 2 == 0 ? sum + product : sum - product;
        }
        return sum;
    }

    private static Application Listed(Term like, Term[] items) => Application.List(like.Sort.Parts[0], items);

    public static Term Constant(int value, Sort sort) =>
        sort == Sort.Eisenstein ? Signatures.InRing(value, 0) : new Numeral(value, sort);
}
