using Referee.Checks.Kernel.Alone;
using Referee.Foundation;
using Referee.Language.Evaluating;

namespace Referee.Checks.Kernel;

/// <summary>The rows without a name in the kernel's table of values are also the engine's.</summary>
public static class ValueTableTests
{
    public static Test Tests =>
        Group(
            "Kernel/Values of the engine",
            CaseFile
                .Rows("values")
                .Where(row => row.Name == row.Input)
                .Select(row => Case(row.Name, () => Agrees(row.Input.Split("; "), row.Answer.Split("; "))))
        );

    // The two write a member of the ring differently, so the engine reads the kernel's answer too.
    private static void Agrees(string[] terms, string[] answers)
    {
        Assert.Equal(answers.Length, terms.Length);
        foreach (var (term, answer) in terms.Zip(answers))
        {
            if (answer == TermAnswers.NoValue)
                Assert.Throws<InputException>(() => Calculator.Evaluate(term));
            else
                Assert.Equal($"{Calculator.Evaluate(answer)}", $"{Calculator.Evaluate(term)}");
        }
    }
}
