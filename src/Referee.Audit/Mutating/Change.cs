using System.Globalization;
using Referee.Audit.Results;
using Referee.Language.Syntax;

namespace Referee.Audit.Mutating;

/// <summary>A small edit of the text of one expression. <see cref="At"/> is the whole table of them.</summary>
/// <param name="Direction">1 if the expression can only grow by it, -1 if it can only shrink, and 0 otherwise.</param>
internal sealed record Change(ChangeKind Kind, Span Span, string Text, int Direction = 0)
{
    public static IEnumerable<Change> At(Site site) =>
        Dropping(site).Concat(Altering(site)).Concat(site.Role == Role.Condition ? Negating(site.Expr) : []);

    /// <summary>The text of a span around this change, with the change made.</summary>
    public string AppliedTo(Span whole)
    {
        var text = whole.Source.Text;
        return Joined(Joined(text[whole.Start..Span.Start], Text), text[Span.End..whole.End]);

        static string Joined(string left, string right) =>
            left is [.., var last] && right is [var first, ..] && IsWordy(last) && IsWordy(first)
                ? $"{left} {right}"
                : left + right;

        static bool IsWordy(char letter) => char.IsLetterOrDigit(letter) || letter is '_' or '\'';
    }

    private static IEnumerable<Change> Dropping(Site site)
    {
        // A conjunction is dropped one part at a time.
        if (site.Neutral is not { } neutral || Is(site.Expr, neutral ? Operator.And : Operator.Or))
            return [];
        return [new(ChangeKind.Dropped, site.Expr.Span, neutral ? "true" : "false", neutral ? 1 : -1)];
    }

    private static IEnumerable<Change> Altering(Site site) =>
        site.Expr switch
        {
            Expr.Number number => [Stepped(number, 1), Stepped(number, -1)],
            Expr.Truth truth =>
            [
                new(ChangeKind.Logic, truth.Span, truth.Value ? "false" : "true", truth.Value ? -1 : 1),
            ],
            Expr.Unary { Operator: Operator.Negate, Span: var span } =>
            [
                new(ChangeKind.Sign, span with { End = span.Start + 1 }, ""),
            ],
            Expr.Binary chain when Site.IsChain(chain) => Unlinking(chain),
            Expr.Binary binary => Replacing(binary, site.IsContinued),
            Expr.Range range => Shifting(range),
            Expr.Call call => Renaming(call.Function),
            Expr.Aggregate aggregate => Renaming(aggregate.Kind),
            _ => [],
        };

    private static IEnumerable<Change> Replacing(Expr.Binary binary, bool isContinued)
    {
        return binary.Operator switch
        {
            Operator.Add => [By(ChangeKind.Sign, "-", -Sign(binary.Right))],
            Operator.Subtract => [By(ChangeKind.Sign, "+", Sign(binary.Right))],
            Operator.Multiply => [By(ChangeKind.Arithmetic, "+")],
            Operator.Divide => [By(ChangeKind.Arithmetic, "*")],
            Operator.Less => [By(ChangeKind.Comparison, "<=", 1), .. RightSide(" - 1", -1)],
            Operator.AtMost => [By(ChangeKind.Comparison, "<", -1), .. RightSide(" + 1", 1)],
            Operator.Greater => [By(ChangeKind.Comparison, ">=", 1), .. RightSide(" + 1", -1)],
            Operator.AtLeast => [By(ChangeKind.Comparison, ">", -1), .. RightSide(" - 1", 1)],
            Operator.Implies => [By(ChangeKind.Logic, "iff", -1)],
            _ => [],
        };

        Change By(ChangeKind kind, string symbol, int direction = 0) =>
            new(kind, binary.OperatorSpan, symbol, direction);

        IEnumerable<Change> RightSide(string step, int direction) =>
            EndsInConstant(binary.Left) || EndsInConstant(binary.Right)
                ? []
                : [new(ChangeKind.Shift, EndOf(binary.Span), step, isContinued ? 0 : direction)];

        static int Sign(Expr operand) => operand is Expr.Number ? 1 : 0;
    }

    private static IEnumerable<Change> Unlinking(Expr.Binary chain)
    {
        if (chain.Left is Expr.Binary first && !Site.IsChain(first))
            yield return new(ChangeKind.Dropped, first.Span.To(first.OperatorSpan), "", 1);
        yield return new(ChangeKind.Dropped, chain.OperatorSpan.To(chain.Span), "", 1);
    }

    private static IEnumerable<Change> Shifting(Expr.Range range)
    {
        if (!EndsInConstant(range.From))
        {
            yield return new(ChangeKind.Shift, EndOf(range.From.Span), " - 1", 1);
            yield return new(ChangeKind.Shift, EndOf(range.From.Span), " + 1", -1);
        }
        if (range.To is { } to && !EndsInConstant(to))
        {
            yield return new(ChangeKind.Shift, EndOf(range.Span), " + 1", 1);
            yield return new(ChangeKind.Shift, EndOf(range.Span), " - 1", -1);
        }
    }

    private static IEnumerable<Change> Renaming(Expr.Name word) =>
        word.Identifier switch
        {
            "floor" => [new(ChangeKind.Opposite, word.Span, "ceil", 1)],
            "ceil" => [new(ChangeKind.Opposite, word.Span, "floor", -1)],
            "min" => [new(ChangeKind.Opposite, word.Span, "max", 1)],
            "max" => [new(ChangeKind.Opposite, word.Span, "min", -1)],
            "all" => [new(ChangeKind.Logic, word.Span, "any", 1)],
            "any" => [new(ChangeKind.Logic, word.Span, "all", -1)],
            _ => [],
        };

    private static IEnumerable<Change> Negating(Expr condition) =>
        condition switch
        {
            Expr.Binary binary when Contrary(binary.Operator) is { } contrary =>
            [
                new(ChangeKind.Negation, binary.OperatorSpan, contrary),
            ],
            Expr.Call or Expr.Name or Expr.Index =>
            [
                new(ChangeKind.Negation, condition.Span with { End = condition.Span.Start }, "not "),
            ],
            _ => [],
        };

    private static string? Contrary(Operator comparison) =>
        comparison switch
        {
            Operator.Equal => "!=",
            Operator.NotEqual => "==",
            Operator.Less => ">=",
            Operator.AtMost => ">",
            Operator.Greater => "<=",
            Operator.AtLeast => "<",
            _ => null,
        };

    private static Change Stepped(Expr.Number number, int step)
    {
        var written = number.Span.Text;
        var decimals = written.IndexOf('.') is >= 0 and var point ? written.Length - point - 1 : 0;
        var stepped = BigInteger.Parse(written.Replace(".", ""), CultureInfo.InvariantCulture) + step;
        var digits = $"{BigInteger.Abs(stepped)}".PadLeft(decimals + 1, '0');
        var text = decimals == 0 ? digits : digits.Insert(digits.Length - decimals, ".");
        return new(ChangeKind.Constant, number.Span, stepped < 0 ? $"-{text}" : text, step);
    }

    private static bool EndsInConstant(Expr expr) =>
        expr
            is Expr.Number
                or Expr.Unary { Operand: Expr.Number }
                or Expr.Binary { Operator: Operator.Add or Operator.Subtract, Right: Expr.Number };

    private static bool Is(Expr expr, Operator op) => (expr as Expr.Binary)?.Operator == op;

    private static Span EndOf(Span span) => span with { Start = span.End };
}
