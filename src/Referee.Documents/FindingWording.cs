using Referee.Audit.Cases;

namespace Referee.Documents;

/// <summary>One fact about a result under a short heading. Its text is plain: each report escapes it for its format.</summary>
public sealed record Detail(string Heading, string Text);

/// <summary>Says what an audit found beyond its verdict: the counterexample, the problem or the proof.</summary>
public static class FindingWording
{
    public static IEnumerable<Detail> Of(ClaimResult result) =>
        result switch
        {
            { Counterexample: { } counterexample } => Of(counterexample),
            { Problem: { } problem } => Of(problem),
            { Verdict: Verdict.Vacuous } => [new("problem", "no case met the hypotheses")],
            { Proof.Assumes: { Count: > 0 } assumed } => [new("assumes", string.Join(", ", assumed))],
            _ => [],
        };

    private static IEnumerable<Detail> Of(Counterexample counterexample)
    {
        var minimal = counterexample.Minimal ? "minimal" : "not known to be minimal";
        var order = counterexample.Order is { } vertices ? $"; largest graph of order {vertices}" : "";
        if (counterexample.Values.Count > 0)
            yield return new("case", $"{CaseText.Write(counterexample.Values)}  ({minimal}{order})");
        foreach (var detail in counterexample.Failures.SelectMany(Of))
            yield return detail;
    }

    private static IEnumerable<Detail> Of(Failure failure)
    {
        yield return new(failure.Truth ? "true" : "false", $"{failure.Condition}  (line {failure.Line})");
        if (failure.Context.Count > 0)
            yield return new("where", CaseText.Write(failure.Context));
        if (failure is { Comparison: not null, Operands: [var left, var right] })
        {
            yield return new("left", Equation(left));
            yield return new("right", Equation(right));
            yield break;
        }
        foreach (var argument in failure.Operands.Where(operand => operand.Text != operand.Value))
            yield return new("with", Equation(argument));
    }

    private static IEnumerable<Detail> Of(Problem problem)
    {
        yield return new("problem", problem.Place is { } place ? $"{problem.Message}  ({place})" : problem.Message);
        if (problem.Values.Count > 0)
            yield return new("case", CaseText.Write(problem.Values));
    }

    private static string Equation(Operand operand) =>
        operand.Text == operand.Value ? operand.Value : $"{operand.Text} = {operand.Value}";
}
