namespace Referee.Kernel;

/// <summary>The primitive words on lists, and equality, on values in their domains. Null for other words.</summary>
internal static class ListWords
{
    private const int LongestRange = 1_000_000;

    // Numbers ascend, false is before true, and anything else is compared part by part.
    private static readonly Comparer<Term> Ascending = Comparer<Term>.Create(
        (a, b) =>
        {
            Meter.Tick();
            if (a is Numeral x && b is Numeral y)
                return x.Value.CompareTo(y.Value);
            return a.Sort == Sort.Truth
                ? (a.Head == Word.True).CompareTo(b.Head == Word.True)
                : a.Args.AsSpan().SequenceCompareTo(b.Args, Ascending);
        }
    );

    // Data have one way to be written as values, so equal values are equal terms.
    public static Term? Apply(Term call) =>
        call switch
        {
            (Word.Equal or Word.Iff, [var a, var b]) => a.Equals(b),
            (Word.Range, [Numeral a, Numeral b]) when b.Value - a.Value < LongestRange => Listed(call, Range(call)),
            (Word.Length, [var list]) => list.Args.Length,
            (Word.Item, [var list, Numeral i]) => list[(int)i.Value.Top],
            (Word.Contains, [var list, var wanted]) => list.Args.Contains(wanted),
            (Word.Concat, [var first, var second]) => Listed(call, [.. first.Args, .. second.Args]),
            (Word.Flatten, [var lists]) => Listed(call, lists.Args.SelectMany(list => list.Args)),
            (Word.Sort, [var list]) => Listed(call, list.Args.Order(Ascending)),
            (Word.Set, [var list]) => Listed(call, list.Args.Distinct().Order(Ascending)),
            (Word.FirstOfEach, [var pairs]) => Listed(
                call,
                pairs.Args.DistinctBy(pair => pair[0]).Select(pair => pair[1])
            ),
            (Word.Grouped, [var pairs]) => Listed(call, Groups(pairs)),
            _ => (Term?)null,
        };

    public static IEnumerable<Term> Range(Term range)
    {
        for (var next = ((Numeral)range[0]).Value.Top; next <= ((Numeral)range[1]).Value.Top; next++)
            yield return next;
    }

    private static IEnumerable<Term> Groups(Term pairs) =>
        pairs
            .Args.GroupBy(pair => pair[0], pair => pair[1])
            .OrderBy(group => group.Key, Ascending)
            .Select(group => Tuple(group.Key, Application.List(group.First().Sort, [.. group])));

    private static Application Listed(Term call, IEnumerable<Term> items) =>
        Application.List(call.Sort.Parts[0], [.. items]);
}
