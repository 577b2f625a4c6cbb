using Referee.Foundation;
using Referee.Language.Evaluating;

namespace Referee.Checks.Sources;

/// <summary>Tests of what a formula is worth, which leave free how its reading is worded.</summary>
internal static class FormulaMeaning
{
    /// <param name="values">A <c>let</c> that binds the names of the formula.</param>
    public static string Read(string latex, string values, string definitions = "") =>
        FormulaPaper
            .Load(latex, $"{definitions} claim c {values} assert formula(\"eq\") == 0")
            .Claims[0]
            .Formulas[0]
            .Text;

    public static string ValueOf(string latex, string values) =>
        $"{Calculator.Evaluate($"{values}: {Read(latex, values)}")}";

    public static void AssertRefused(string latex, string values, string cause)
    {
        var message = Assert.Throws<InputException>(() => Read(latex, values)).Message;
        Assert.StartsWith("paper.tex:3:", message);
        Assert.True(message.Contains(cause), message);
    }
}
