using Referee.Cli.Arguments;
using Referee.Documents.Graphs;
using Referee.Language.Evaluating;

namespace Referee.Cli.Commands;

/// <summary><c>referee list</c>: the Frobenius circulants of one order.</summary>
internal sealed class ListCommand : Command
{
    private readonly Argument<string> _order = new("N") { Description = "The order, such as 91 or \"7^2 * 13\"" };
    private readonly Option<BigInteger?> _work = CheckedOption.Work("factoring the order", FrobeniusList.DefaultWork);

    public ListCommand(Terminal terminal)
        : base("list", "List the 6-valent first-kind Frobenius circulants of an order, up to isomorphism")
    {
        Arguments.Add(_order);
        Options.Add(_work);
        SetAction(parsed =>
        {
            var work = (long?)parsed.GetValue(_work) ?? FrobeniusList.DefaultWork;
            foreach (var line in FrobeniusList.Lines(Order(parsed.GetRequiredValue(_order)), work))
                terminal.WriteLine(line);
        });
    }

    private static BigInteger Order(string text)
    {
        var value = CheckedOption.ParseInteger(text) is { } literal ? literal : Calculator.Evaluate(text);
        return value.IsRational && value.ToRational() is { IsInteger: true, Sign: > 0 } order
            ? order.Numerator
            : throw new InputException($"error: '{text}' is not an order, which is a positive integer");
    }
}
