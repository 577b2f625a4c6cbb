using Referee.Language.Evaluating;

namespace Referee.Language.Words;

/// <summary>Words on the size of numbers.</summary>
internal static class NumberWords
{
    public static IReadOnlyList<Word> All { get; } =
    [
        new("floor(x: number) -> number", "The largest integer not above x.", (e, a) =>
            Arithmetic.Floor(Charged(e, a[0]))
        ),
        new("ceil(x: number) -> number", "The smallest integer not below x.", (e, a) =>
            Arithmetic.Ceiling(Charged(e, a[0]))
        ),
        new("abs(x: number) -> number", "The absolute value.", (e, a) => Arithmetic.Abs(a[0], e.Budget)),
        new("min(x: number, ..) -> number", "The least argument.", (e, a) => Extreme(e, a, -1)),
        new("min(xs: [number]) -> number", "The least item; an error if there is none.", (e, a) =>
            Extreme(e, a[0].Items, -1)
        ),
        new("max(x: number, ..) -> number", "The greatest argument.", (e, a) => Extreme(e, a, 1)),
        new("max(xs: [number]) -> number", "The greatest item; an error if there is none.", (e, a) =>
            Extreme(e, a[0].Items, 1)
        ),
        new("is_integer(x: number) -> truth", "Whether x is an integer.", (_, a) => a[0].IsInteger),
        Recheck.Declare(
            "isqrt(n: number) -> number",
            "The largest integer whose square is at most n.",
            (e, a) => SquareRoot(e, a[0]),
            PlainDefinitions.SquareRoot
        ),
        Recheck.Declare(
            "factorial(n: number) -> number",
            "The product of 1 to n.",
            (e, a) => Combinatorics.Factorial(a[0].ToInteger(), e.Budget),
            PlainDefinitions.Factorial
        ),
        Recheck.Declare(
            "binomial(n: number, k: number) -> number",
            "n (n - 1) ... (n - k + 1) / k! for any integer n, and 0 for a negative k.",
            (e, a) => Combinatorics.Binomial(a[0].ToInteger(), a[1].ToInteger(), e.Budget),
            PlainDefinitions.Binomial
        ),
    ];

    private static Value Charged(Evaluation evaluation, Value x)
    {
        if (!x.IsInteger && !x.IsSmallFraction(out _, out _))
            Arithmetic.ChargeProduct(x, x, evaluation.Budget);
        return x;
    }

    private static Value Extreme(Evaluation evaluation, ReadOnlySpan<Value> numbers, int sign)
    {
        if (numbers.IsEmpty)
            throw new UndefinedException("there is no minimum or maximum of no values");
        evaluation.Budget.Spend(numbers.Length / 4);
        var best = numbers[0];
        foreach (var number in numbers[1..])
            if (sign * ValueOrder.Compare(number, best, evaluation.Budget) > 0)
                best = number;
        return best;
    }

    private static Value SquareRoot(Evaluation evaluation, Value n)
    {
        if (n is not { IsSmall: true, Small: >= 0 and var small })
        {
            for (var steps = 2 + long.Log2(Arithmetic.BitLength(n)); steps > 0; steps--)
                Arithmetic.ChargeProduct(n, n, evaluation.Budget);
            return Integers.SquareRoot(n.ToInteger());
        }
        // The estimate is never too small by more than 1, and integer arithmetic settles it.
        var root = (ulong)Math.Sqrt(small) + 1;
        while (root * root > (ulong)small)
            root--;
        return (long)root;
    }
}
