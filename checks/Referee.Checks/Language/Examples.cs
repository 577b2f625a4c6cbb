using Referee.Foundation;
using Referee.Language;
using Referee.Language.Evaluating;
using Referee.Language.Values;
using Referee.Language.Words;

namespace Referee.Checks.Language;

/// <summary>Runs expressions for the tests, and reads tables of them with what each must give.</summary>
internal static class Examples
{
    public const string Separator = "  # ";
    private const string ErrorMark = "error: ";

    /// <summary>Evaluates with the fast compiler; failures keep their own exception types.</summary>
    public static (Value Value, Evaluation Evaluation) Run(
        string text,
        bool confirming = false,
        long budget = 100_000_000,
        Vocabulary vocabulary = null
    )
    {
        var expression = Specification.ParseExpression(text, vocabulary: vocabulary);
        var evaluation = new Evaluation(expression.SlotCount, new WorkBudget(budget)) { Confirming = confirming };
        return (Compiler.Fast.Compile(expression.Term)(evaluation), evaluation);
    }

    /// <summary>A case that checks each line of a table; see <see cref="Check"/>.</summary>
    public static Test Table(string name, string lines) => Case(name, () => Assert.All(lines.Split('\n'), Check));

    /// <summary>Checks <c>expression  # value</c> or <c>expression  # error: part of the message</c>.</summary>
    public static void Check(string line)
    {
        var parts = line.Split(Separator, StringSplitOptions.TrimEntries);
        var (text, expected) = (parts[0], parts[1]);
        if (expected.StartsWith(ErrorMark, StringComparison.Ordinal))
            Assert.Contains(expected[ErrorMark.Length..], ErrorOf(text).Split('\n')[0]);
        else
            Assert.Equal(expected, Calculator.Evaluate(text).ToString());
    }

    public static string ErrorOf(string text) =>
        Assert
            .Throws<InputException>(() =>
                Calculator.Evaluate(Specification.ParseExpression(text), new WorkBudget(100_000_000))
            )
            .Message;

    /// <summary>A case in which each line is true, both as usual and with every answer confirmed.</summary>
    public static Test Truths(string name, string lines) => Case(name, () => Assert.All(lines.Split('\n'), line =>
            {
                Assert.True(Run(line).Value.IsTrue);
                Assert.True(Run(line, confirming: true).Value.IsTrue);
            }));
}
