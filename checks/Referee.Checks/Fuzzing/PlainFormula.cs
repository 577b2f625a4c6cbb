using System.Text.RegularExpressions;
using Referee.Algebra;

namespace Referee.Checks.Fuzzing;

/// <summary>
/// A second reader for school arithmetic in LaTeX, over the letters a and b. It takes every doubtful form in the first
/// way that comes to mind, as Referee must refuse those. Anything else throws <see cref="FormatException"/>.
/// </summary>
internal sealed class PlainFormula(string latex, Rational a, Rational b)
{
    private static readonly Dictionary<string, string> Closers = new()
    {
        ["("] = ")",
        ["["] = "]",
        ["{"] = "}",
        [@"\lfloor"] = @"\rfloor",
    };

    private readonly Queue<string> _tokens = new(
        Regex
            .Matches(latex, @"\\[A-Za-z]+|\S")
            .Select(token => token.Value)
            .Where(token => token is not (@"\left" or @"\right"))
    );

    private string Next => _tokens.TryPeek(out var next) ? next : "";

    public Rational Value() => Before("");

    private static Rational Quotient(Rational top, Rational bottom) =>
        bottom == 0 ? throw new FormatException() : top / bottom;

    private bool Accept(string token) => Next == token && (token == "" || _tokens.TryDequeue(out _));

    private Rational Before(string closing)
    {
        var sum = Next is "+" or "-" ? 0 : Product();
        while (Next is "+" or "-")
            sum += _tokens.Dequeue() == "+" ? Product() : -Product();
        return Accept(closing) ? sum : throw new FormatException();
    }

    private Rational Product()
    {
        var product = Power();
        while (Next is not ("" or "+" or "-") && !Closers.ContainsValue(Next))
            if (Accept("/"))
                product = Quotient(product, Power());
            else
            {
                Accept(@"\cdot");
                product *= Power();
            }
        return product;
    }

    private Rational Power()
    {
        var isNumeral = Next is [>= '0' and <= '9'];
        var value = Symbol();
        while (isNumeral && Next is [>= '0' and <= '9'])
            value = 10 * value + Symbol();
        if (!Accept("^"))
            return value;
        var exponent = Symbol();
        return exponent.IsInteger && exponent >= 0 && exponent < 100
            ? value.Pow((int)exponent.Numerator)
            : throw new FormatException();
    }

    private Rational Symbol() =>
        (_tokens.TryDequeue(out var token) ? token : "") switch
        {
            "a" => a,
            "b" => b,
            [>= '0' and <= '9' and var digit] => digit - '0',
            @"\frac" => Quotient(Symbol(), Symbol()),
            @"\lfloor" => Before(Closers[token]).Floor(),
            "(" or "[" or "{" => Before(Closers[token]),
            _ => throw new FormatException(),
        };
}
