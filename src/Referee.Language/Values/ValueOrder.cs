using System.Runtime.CompilerServices;

namespace Referee.Language.Values;

/// <summary>
/// Equality and the natural order of data: numbers by value, Eisenstein-Jacobi integers by their coordinates, lists
/// and tuples item by item.
/// </summary>
public sealed class ValueOrder : IComparer<Value>
{
    public static ValueOrder Instance { get; } = new();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreEqual(Value a, Value b) =>
        a.IsSmall && b.IsSmall ? a.Small == b.Small : CompareWide(a, b) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare(Value a, Value b) =>
        a.IsSmall && b.IsSmall ? a.Small.CompareTo(b.Small) : CompareWide(a, b);

    /// <summary>
    /// Charges for comparing a value to its end. Lists share their items, so one that was cheap to build can be vast.
    /// </summary>
    public static Value Charged(Value value, WorkBudget budget)
    {
        if (!value.HasItems)
            return value;
        budget.Spend(1 + value.Items.Length / 2);
        if (value.IsTuple || value.Items is [{ HasItems: true }, ..])
            foreach (var item in value.Items)
                Charged(item, budget);
        return value;
    }

    /// <summary>The distinct items, ascending.</summary>
    public static Value[] Distinct(IEnumerable<Value> items, WorkBudget budget)
    {
        var sorted = Sorted(items, budget);
        return [.. sorted.Where((item, i) => i == 0 || !AreEqual(item, sorted[i - 1]))];
    }

    public static Value[] Sorted(IEnumerable<Value> items, WorkBudget budget)
    {
        var sorted = items.ToArray();
        budget.Spend(sorted.Length * (1L + int.Log2(sorted.Length) / 2));
        if (Array.TrueForAll(sorted, item => item.IsSmall))
        {
            var integers = Array.ConvertAll(sorted, item => item.Small);
            Array.Sort(integers);
            return Array.ConvertAll(integers, integer => (Value)integer);
        }
        // Each item meets a logarithmic number of others.
        var before = budget.Spent;
        Charged(Value.List(sorted), budget);
        budget.Spend((budget.Spent - before + sorted.Length) * int.Log2(sorted.Length));
        Array.Sort(sorted, Instance);
        return sorted;
    }

    int IComparer<Value>.Compare(Value x, Value y) => Compare(x, y);

    private static int CompareWide(Value a, Value b)
    {
        if (a.IsSmallFraction(out var p, out var q) && b.IsSmallFraction(out var r, out var s))
            return (p * s).CompareTo(r * q);
        if (a.IsSmallEisenstein(out p, out q) && b.IsSmallEisenstein(out r, out s))
            return (p, q).CompareTo((r, s));
        if (a.IsTruth)
            return a.Small.CompareTo(b.Small);
        if (a.HasItems)
            return a.Items.AsSpan().SequenceCompareTo(b.Items, Instance);
        if (a.Payload is string text)
            return string.CompareOrdinal(text, b.As<string>());
        if (a.IsInteger && b.IsInteger)
            return a.ToInteger().CompareTo(b.ToInteger());
        return a.IsEisenstein || b.IsEisenstein
            ? Coordinates(a).CompareTo(Coordinates(b))
            : a.ToRational().CompareTo(b.ToRational());
    }

    private static (Rational, BigInteger) Coordinates(Value number) =>
        number.IsEisenstein ? (number.ToEisenstein().X, number.ToEisenstein().Y) : (number.ToRational(), 0);
}
