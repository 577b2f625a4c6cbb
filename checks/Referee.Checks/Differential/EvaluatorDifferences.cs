using Referee.Checks.Differential.Reference;
using Referee.Foundation;
using Referee.Language;
using Referee.Language.Checking;
using Referee.Language.Evaluating;

namespace Referee.Checks.Differential;

/// <summary>
/// Sets the parser, the type checker and each compiler against the reference interpreter, on seeded expressions. Both
/// must print the same value, or both must find that there is none.
/// </summary>
public static class EvaluatorDifferences
{
    private const string NoValue = "no value";
    private const long Work = 200_000_000;

    private static readonly (Compiler Compiler, bool Confirming)[] Modes =
    [
        (Compiler.Fast, false),
        (Compiler.Locating, false),
        (Compiler.Observing(_ => { }), true),
    ];

    public static Test Tests => Case("Differential/Evaluator/agrees with the reference interpreter", Agrees);

    private static void Agrees()
    {
        using var scratch = new Scratch();
        var comparison = new Comparison(
            "expressions evaluated by the three compilers and by the reference interpreter"
        );
        var (count, undefined, tooLarge) = (Scale.Of(brief: 2_000, full: 200_000), 0, 0);
        for (var seed = 0; seed < count; seed++)
        {
            var (definitions, form) = new Generator(new((ulong)seed)).Draw();
            if (Expected(definitions, form) is not { } expected)
            {
                tooLarge++;
                continue;
            }
            undefined += expected == NoValue ? 1 : 0;
            var (file, text) = (string.Concat(definitions.Select(Printer.Print)), Printer.Print(form));
            string[] paths = file == "" ? [] : [scratch.Write("definitions.claims", file)];
            comparison.Add(() => $"seed {seed}:\n{file}{text}", expected, Actual(text, paths));
        }
        comparison.Finish($"{undefined:N0} have no value; {tooLarge:N0} more were too large for the reference");
        Assert.InRange(undefined, count / 20, count / 2);
        Assert.InRange(tooLarge, 0, count / 10);
    }

    private static string Expected(IReadOnlyList<Definition> definitions, Form form)
    {
        try
        {
            return Data.Show(new Interpreter(definitions).Evaluate(form));
        }
        catch (NoValueException)
        {
            return NoValue;
        }
        catch (TooLargeException)
        {
            return null;
        }
    }

    // Any other failure is an answer too, so that the report shows the expression.
    private static string Actual(string text, string[] paths)
    {
        try
        {
            var expression = Specification.ParseExpression(text, paths);
            return string.Join(
                " or ",
                Modes.Select(mode => Run(expression, mode.Compiler, mode.Confirming)).Distinct()
            );
        }
        catch (Exception failure)
        {
            return $"{failure.GetType().Name}: {failure.Message}";
        }
    }

    private static string Run(CheckedExpression expression, Compiler compiler, bool confirming)
    {
        try
        {
            var evaluation = new Evaluation(expression.SlotCount, new WorkBudget(Work)) { Confirming = confirming };
            return $"{compiler.Compile(expression.Term)(evaluation)}";
        }
        catch (UndefinedException)
        {
            return NoValue;
        }
    }
}
