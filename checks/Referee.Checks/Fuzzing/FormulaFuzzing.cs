using Referee.Algebra;
using Referee.Checks.Sources;
using Referee.Foundation;
using Referee.Language.Evaluating;

namespace Referee.Checks.Fuzzing;

/// <summary>Formulas in LaTeX. One that is read has the value that a second reader gives it, and its reading always parses.</summary>
public static class FormulaFuzzing
{
    private const string Values = "let a = 7/3, b = -5";

    private static readonly string[] School =
        @"a b 2 + - / ^ ( ) { } [ ] \cdot \frac \lfloor \rfloor \left \right".Split(' ');

    private static readonly string[] Words =
    [
        .. School,
        .. @"_ ! | ' , . = < & \\ \, \quad \over \choose \sqrt \sum \max \gcd \bmod \pmod \equiv \mid \not \bar \text \rm $ \{ \} \begin \end \hspace if odd and or is not prime a p \pm \in \ldots \le \ne \| \# : ; \substack \setminus \mathbb".Split(
            ' '
        ),
    ];

    public static Test Tests => Group("Fuzzing", Fuzzer.Target("formulas", Try));

    private static Fate Try(Input input)
    {
        var latex = input.OneIn(3)
            ? input.Damaged(Advanced(input), Words)
            : input.Damaged(Sum(input, 2), input.OneIn(4) ? Words : School);
        input.Write("formula.tex", latex);
        string reading;
        try
        {
            reading = FormulaPaper
                .Load(latex, $"claim c {Values} assert formula(\"eq\") == 0")
                .Claims[0]
                .Formulas[0]
                .Text;
        }
        catch (InputException refusal)
        {
            Assert.DoesNotMatch(@"as read\)[:0-9]+ error: (expected|unexpected)", refusal.Message);
            throw;
        }
        Rational plain;
        try
        {
            plain = new PlainFormula(latex, Rational.Of(7, 3), -5).Value();
        }
        catch (FormatException)
        {
            return Fate.Unjudged;
        }
        var read = Fuzzer.NeverRefused(() => Calculator.Evaluate($"{Values}: {reading}"));
        Assert.True($"{plain}" == $"{read}", $"{latex} is {plain}, but was read as {reading}");
        return Fate.Confirmed;
    }

    private static string Sum(Input input, int depth) =>
        input.Pick("", "", "-")
        + Product(input, depth)
        + (input.OneIn(2) ? "" : input.Pick(" + ", " - ") + Product(input, depth));

    private static string Product(Input input, int depth) =>
        Factor(input, depth)
        + (input.OneIn(2) ? "" : input.Pick(" ", @" \cdot ", @" \cdot ", "/") + Factor(input, depth));

    private static string Factor(Input input, int depth) =>
        input.Between(0, depth == 0 ? 2 : 6) switch
        {
            0 => $"{input.Between(1, 12)}",
            1 => input.Pick("a", "b"),
            2 => input.Pick("a", "b", "2") + input.Pick("^2", "^{3}", "^{1+1}"),
            3 => $"({Sum(input, depth - 1)}){input.Pick("", "^2")}",
            4 => $@"\left({Sum(input, depth - 1)}\right)",
            5 => $@"\lfloor {Sum(input, depth - 1)} \rfloor",
            _ => $@"\frac{{{Sum(input, depth - 1)}}}{{{Sum(input, 0)}}}",
        };

    private static string Advanced(Input input)
    {
        var (x, y) = (Sum(input, 0), Sum(input, 0));
        return input.Pick(
            $@"y = \begin{{cases}} {x} & \text{{if }} b \text{{ is odd}}, \\[2pt] {y} & \text{{otherwise}}. \end{{cases}}",
            $@"y = \left\{{ \begin{{array}}{{ll}} {x}, & b \equiv 1 \pmod 3 \\ {y}, & 2 \mid b \end{{array}} \right.",
            $@"y = \sum_{{j=1}}^{{3}} j({x}) - \prod_{{0 < k \le 2}} (k + {y})",
            $@"\begin{{aligned}} y &= {x} \\ &= {y}, \quad b \le 0 \end{{aligned}}",
            $@"y \equiv \binom{{5}}{{2}} + 3! + \left| {x} \right| \pmod{{7}}",
            $@"y = \begin{{cases}} {x} & b \equiv \pm 1, 2 \pmod 5 \text{{ or }} b \in \{{1, 3, \ldots, 9\}} \\ {y} & 0 \le a, b < 4 \\ 0 & b \text{{ is not a prime}} \end{{cases}}",
            $@"y = \prod_{{p^k \| 12}} (p + {x}) + \sum_{{\substack{{1 \le i < j \le 4 \\ (i, j) = 1}}}} j({y})",
            $@"y = \#\{{k \in \mathbb{{Z}}_9 \setminus \{{0\}} : k \nmid b\}} + \max\{{{x} + k : k \in [3]\}}",
            $@"y \le \max\{{{x}, {y}\}} + \lceil \sqrt{{1\,000}} \rceil + {{a \over \operatorname{{gcd}}(b, 10)}}"
        );
    }
}
