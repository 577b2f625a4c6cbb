using Referee.Language.Evaluating;

namespace Referee.Language.Words;

/// <summary>Words on lists of any type.</summary>
internal static class ListWords
{
    public static IReadOnlyList<Word> All { get; } =
    [
        new("length(xs: [T]) -> number", "The number of items.", (_, a) => a[0].Items.Length),
        new("contains(xs: [D], x: D) -> truth", "Whether x is an item.", (e, a) => Contains(e, a[0], a[1])),
        new("set(xs: [D]) -> [D]", "The distinct items, ascending.", (e, a) =>
            Value.List(ValueOrder.Distinct(a[0].Items, e.Budget))
        ),
        new("sort(xs: [D]) -> [D]", "The items, ascending.", (e, a) =>
            Value.List(ValueOrder.Sorted(a[0].Items, e.Budget))
        ),
        new(
            "grouped(pairs: [(D, T)]) -> [(D, [T])]",
            "Each distinct first part, ascending, with the second parts that go with it, in their order.",
            (e, a) => Grouped(e, a[0].Items)
        ),
        new(
            "first_of_each(pairs: [(D, T)]) -> [T]",
            "The second parts, in their order, of the pairs whose first part has not come before.",
            (e, a) => FirstOfEach(e, a[0].Items)
        ),
        new("concat(xs: [T], ..) -> [T]", "The lists one after another.", Concatenate),
        new("sum(xs: [number]) -> number", "The sum of the items.", (e, a) =>
            ValueOrder.Charged(a[0], e.Budget).Items.Aggregate((Value)0, (sum, x) => Arithmetic.Add(sum, x, e.Budget))
        ),
        new(
            "fold(xs: [T], start: U, f: (U, T) -> U) -> U",
            "Starts from start, and replaces the value v by f(v, x) for each item x in turn.",
            Fold
        ),
    ];

    private static bool Contains(Evaluation evaluation, Value list, Value wanted)
    {
        evaluation.Budget.Spend(1 + list.Items.Length / 2);
        foreach (var item in list.Items)
            if (ValueOrder.AreEqual(item, wanted, evaluation.Budget))
                return true;
        return false;
    }

    private static Value Grouped(Evaluation evaluation, Value[] pairs)
    {
        var keys = ValueOrder.Distinct(pairs.Select(pair => pair.Items[0]), evaluation.Budget);
        evaluation.Budget.Spend(pairs.Length * (2L + int.Log2(keys.Length)));
        var groups = Array.ConvertAll(keys, _ => new List<Value>());
        foreach (var pair in pairs)
            groups[Array.BinarySearch(keys, pair.Items[0], ValueOrder.Instance)].Add(pair.Items[1]);
        return Value.List([.. keys.Zip(groups, (key, group) => Value.Tuple(key, Value.List([.. group])))]);
    }

    private static Value FirstOfEach(Evaluation evaluation, Value[] pairs)
    {
        evaluation.Budget.Spend(1 + 2L * pairs.Length);
        HashSet<long> integers = new(pairs.Length);
        SortedSet<Value> others = new(ValueOrder.Instance);
        return Value.List([.. pairs.Where(pair => IsNew(pair.Items[0])).Select(pair => pair.Items[1])]);

        // Hashing a machine integer is several times faster than placing it in order.
        bool IsNew(Value key)
        {
            if (key.IsSmall)
                return integers.Add(key.Small);
            evaluation.Budget.Spend(4L * int.Log2(pairs.Length));
            return others.Add(ValueOrder.Charged(key, evaluation.Budget));
        }
    }

    private static Value Concatenate(Evaluation evaluation, ReadOnlySpan<Value> lists)
    {
        var parts = lists.ToArray();
        evaluation.ChargeList(parts.Sum(list => (long)list.Items.Length));
        return Value.List([.. parts.SelectMany(list => list.Items)]);
    }

    private static Value Fold(Evaluation evaluation, ReadOnlySpan<Value> arguments)
    {
        var function = arguments[2].As<Closure>();
        return arguments[0].Items.Aggregate(arguments[1], (value, item) => function.Invoke(evaluation, value, item));
    }
}
