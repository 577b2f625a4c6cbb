using Referee.Algebra;
using Referee.Foundation;
using Referee.Language;
using Referee.Language.Evaluating;
using Referee.Language.Values;
using Referee.Language.Words;

namespace Referee.Checks.Language;

public static class EstimateTests
{
    // `bounded(lo, hi, reach)` starts between lo and hi, and its lower bound can be raised as far as reach.
    private static readonly Vocabulary Words = Vocabulary.Standard.With(
        new Word(
            "bounded(lo: number, hi: number, reach: number) -> number",
            "",
            (_, a) => Value.Wrap(new Rising(a[0].Small, a[1].Small, a[2].Small)),
            Effort.Solver
        )
    );

    public static Test Tests =>
        Group(
            "Language/Estimates",
            Decides("bounded(3, 6, 3) <= 6", "true"),
            Decides("bounded(3, 6, 3) == 7", "false"),
            Decides("bounded(3, 6, 5) >= 5", "true"),
            Decides("bounded(3, 6, 5) != 4", "true"),
            Decides("bounded(3, 6, 6) == 6", "true"),
            Decides("let b = bounded(3, 6, 4): 2 < b/2 + 1/2 <= 7/2 and -2*b >= -12", "true"),
            Decides("let b = bounded(3, 6, 6), c = b + 1: b == 6 and c == 7", "true"),
            Decides("(if true then bounded(3, 6, 3) else 0) < 7", "true"),
            Decides(
                "[bounded(3, 6, 6), max(bounded(3, 6, 6), 1), bounded(3, 6, 6) mod 4, 12/bounded(3, 6, 6)]",
                "[6, 6, 2, 2]"
            ),
            LeavesOpen("bounded(3, 6, 5) == 6"),
            LeavesOpen("bounded(3, 6, 5) != 5"),
            LeavesOpen("not bounded(3, 6, 5) < 6"),
            LeavesOpen("is_integer(bounded(3, 6, 5))"),
            LeavesOpen("let b = bounded(3, 6, 5): sum(i in 1..2: b) > 0"),
            LeavesOpen("let b = bounded(3, 6, 5): [b] == [5]"),
            LeavesOpen("let f = x -> bounded(3, 6, x): f(5) == 5"),
            LeavesOpen("bounded(3, 6, 5) == 5*rho^0")
        );

    private static Value Evaluate(string text) =>
        Calculator.Evaluate(Specification.ParseExpression(text, vocabulary: Words), WorkBudget.Unlimited);

    private static Test Decides(string text, string value) =>
        Case(text, () => Assert.Equal(value, $"{Evaluate(text)}"));

    private static Test LeavesOpen(string text) =>
        Case(text, () =>
            Assert.Contains(
                "b is only known to be between 5 and 6",
                Assert.Throws<InputException>(() => Evaluate(text)).Message
            )
        );

    private sealed class Rising(long lower, long upper, long reach) : Estimate
    {
        public override Rational Lower => lower;

        public override Rational Upper => upper;

        public override string Subject => "b";

        public override bool Tighten() => lower < reach && ++lower > 0;
    }
}
