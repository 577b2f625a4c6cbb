using Referee.Foundation;
using Referee.Language.Evaluating;

namespace Referee.Checks.Sources;

/// <summary>Random expressions are printed as LaTeX in mixed styles, and must read back with the same values.</summary>
public static class FormulaRoundTripTests
{
    public static Test Tests => Case("Sources/Formulas/printed expressions read back", () =>
        {
            var printer = new Printer(new(1));
            for (var trial = 0; trial < 400; trial++)
            {
                var (latex, plain, _) = printer.Expression(1 + trial % 4);
                const string Values = "let a = 7/3, n_t = -5, alpha = 11, t_star = 2";
                var text = FormulaPaper
                    .Load($"y = {latex}", $"claim c {Values} assert formula(\"eq\") == 0")
                    .Claims[0]
                    .Formulas[0]
                    .Text;
                Assert.True(
                    Calculator.Evaluate($"{Values}: ({text}) == {plain}").IsTrue,
                    $"{latex} was read as {text}"
                );
            }
        });

    private enum Form
    {
        Sum,
        Product,
        Factor,
        Base,
    }

    /// <param name="Plain">The same in the claim language, with every operation in brackets.</param>
    private sealed record Printed(string Latex, string Plain, Form Form);

    private sealed class Printer(SeededRandom random)
    {
        public Printed Expression(int depth)
        {
            if (depth == 0)
                return Pick<Printed>(
                    new("a", "a", Form.Base),
                    new("n_{t}", "n_t", Form.Base),
                    new(@"\alpha ", "alpha", Form.Base),
                    new("t^*", "t_star", Form.Factor),
                    new("12", "12", Form.Base)
                );
            var (x, y) = (Expression(depth - 1), Expression(random.Below(depth)));
            var (divisor, positive) = ($"{As(y, Form.Base)}^2 + 1", $"({y.Plain}^2 + 1)");
            return random.Below(10) switch
            {
                0 => new($"{x.Latex} + {As(y, Form.Product)}", $"({x.Plain} + {y.Plain})", Form.Sum),
                1 => new($"{x.Latex}-{As(y, Form.Product)}", $"({x.Plain} - {y.Plain})", Form.Sum),
                2 => new($"-{As(x, Form.Product)}", $"(-{x.Plain})", Form.Sum),
                3 or 4 => new(Product(As(x, Form.Product), As(y, Form.Factor)), $"({x.Plain}*{y.Plain})", Form.Product),
                5 => Pick<Printed>(
                    new($@"\{Pick("", "d", "t")}frac{{{x.Latex}}}{{{divisor}}}", "", Form.Factor),
                    new($@"{{{x.Latex} \over {divisor}}}", "", Form.Factor),
                    new($"{As(x, Form.Product)}/{Bracketed(divisor)}", "", Form.Sum)
                ) with
                {
                    Plain = $"({x.Plain}/{positive})",
                },
                6 => new($"{As(x, Form.Base)}^{Pick("{3}", @"3\relax ", "{1+2}")}", $"({x.Plain}^3)", Form.Factor),
                7 => Pick<Printed>(
                    new($@"\lfloor {x.Latex}\rfloor ", $"floor({x.Plain})", Form.Base),
                    new($@"\left\lceil {x.Latex}\right\rceil ", $"ceil({x.Plain})", Form.Base),
                    new($@"\bigl|{x.Latex}\bigr|", $"abs({x.Plain})", Form.Base)
                ),
                8 => new($@"\max{Bracketed($"{x.Latex}, {y.Latex}")}", $"max({x.Plain}, {y.Plain})", Form.Base),
                _ => new(
                    Bracketed($@"\sum_{Pick("{j=1}^3", @"{0 < j \leq 3}")} j \cdot {As(x, Form.Product)}"),
                    $"(6*{x.Plain})",
                    Form.Base
                ),
            };
        }

        // As in print, a numeral is never put straight after another factor.
        private string Product(string left, string right) =>
            left + (char.IsDigit(right[0]) ? Pick(@"\cdot ", @" \times ") : Pick("", " ", @"\,", @"\cdot ")) + right;

        private string As(Printed part, Form least) => part.Form >= least ? part.Latex : Bracketed(part.Latex);

        // Other brackets may be a floor or a fractional part, unless they hold a sum with no fraction.
        private string Bracketed(string latex) =>
            latex.Contains('/')
            || latex.Contains("frac")
            || latex.Contains("over")
            || !latex.EndsWith("+ 1", StringComparison.Ordinal)
                ? Pick($"({latex})", $@"\left( {latex} \right)")
                : Pick(
                    $"({latex})",
                    $"[{latex}]",
                    $@"\left( {latex} \right)",
                    $@"\Big\{{{latex}\Big\}}",
                    $@"\bigl[{latex}\bigr]"
                );

        private T Pick<T>(params T[] choices) => choices[random.Below(choices.Length)];
    }
}
