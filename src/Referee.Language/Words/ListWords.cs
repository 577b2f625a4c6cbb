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
        new("concat(xs: [T], ..) -> [T]", "The lists one after another.", Concatenate),
        new("sum(xs: [number]) -> number", "The sum of the items.", (e, a) =>
            Charged(e, a[0]).Aggregate((Value)0, (sum, x) => Arithmetic.Add(sum, x, e.Budget))
        ),
        new(
            "fold(xs: [T], start: U, f: (U, T) -> U) -> U",
            "Starts from start, and replaces the value v by f(v, x) for each item x in turn.",
            Fold
        ),
    ];

    private static Value[] Charged(Evaluation evaluation, Value list)
    {
        evaluation.Budget.Spend(1 + list.Items.Length / 2);
        return list.Items;
    }

    private static bool Contains(Evaluation evaluation, Value list, Value wanted) =>
        Array.Exists(Charged(evaluation, list), item => ValueOrder.AreEqual(item, wanted));

    private static Value Concatenate(Evaluation evaluation, ReadOnlySpan<Value> lists)
    {
        List<Value> items = [];
        foreach (var list in lists)
        {
            evaluation.ChargeList(items.Count + list.Items.Length);
            items.AddRange(list.Items);
        }
        return Value.List([.. items]);
    }

    private static Value Fold(Evaluation evaluation, ReadOnlySpan<Value> arguments)
    {
        var function = arguments[2].As<Closure>();
        return arguments[0].Items.Aggregate(arguments[1], (value, item) => function.Invoke(evaluation, value, item));
    }
}
