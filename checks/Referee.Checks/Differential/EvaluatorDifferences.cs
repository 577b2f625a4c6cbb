using Referee.Checks.Differential.Reference;
using Referee.Checks.Language;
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

    public static Test Tests =>
        Group(
            "Differential/Evaluator",
            Case("agrees with the reference interpreter", Agrees),
            Case("a definition's functions take their types from its arguments", () =>
            {
                Assert.Equal(
                    "true",
                    Actual(
                        "def every(xs) = fold(xs, true, (p, q) -> p and q) claim c let v = every([true]) assert true"
                    )
                );
                Assert.Equal(
                    "rho",
                    Actual(
                        "def f(z) = [x -> [z, 1], x -> [rho]] claim c let v = (let g = f(rho)[0]: g(0)[0]) assert true"
                    )
                );
            })
        );

    private static void Agrees()
    {
        var comparison = new Comparison(
            "expressions evaluated by the three compilers and by the reference interpreter"
        );
        var (count, undefined, tooLarge) = (Scale.Of(brief: 2_000, full: 50_000), 0, 0);
        for (var seed = 0; seed < count; seed++)
        {
            var (definitions, form) = new Generator(new((ulong)seed)).Draw();
            var text =
                $"{string.Concat(definitions.Select(Printer.Print))}claim c let v = {Printer.Print(form)} assert true";
            if (Expected(definitions, form) is not { } expected || Actual(text) is not { } actual)
            {
                tooLarge++;
                continue;
            }
            undefined += expected == NoValue ? 1 : 0;
            comparison.Add(() => $"seed {seed}:\n{text}", expected, actual);
        }
        comparison.Finish($"{undefined:N0} have no value; {tooLarge:N0} more were too large");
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

    // Null past the limit of size. Any other failure is an answer too, so that the report shows the expression.
    private static string Actual(string text)
    {
        try
        {
            var claim = Specification.Parse(text).Claims[0];
            if (TermTypes.FirstIllTyped(claim.Steps[0].Term) is { } part)
                return $"the type of {part} does not agree with its parts";
            return string.Join(" or ", Modes.Select(mode => Run(claim, mode.Compiler, mode.Confirming)).Distinct());
        }
        catch (InputException refusal)
            when (refusal.Message.Contains($"limit of {Limits.ExpressionSize:N0} operations"))
        {
            return null;
        }
        catch (Exception failure)
        {
            return $"{failure.GetType().Name}: {failure.Message}";
        }
    }

    private static string Run(Claim claim, Compiler compiler, bool confirming)
    {
        try
        {
            var evaluation = new Evaluation(claim.SlotCount, new WorkBudget(Work)) { Confirming = confirming };
            var term = claim.Steps[0].Term;
            var value = compiler.Compile(term)(evaluation);
            return TermTypes.Holds(term.Type, value) ? $"{value}" : $"{value}, which is no {term.Type}";
        }
        catch (UndefinedException)
        {
            return NoValue;
        }
    }
}
