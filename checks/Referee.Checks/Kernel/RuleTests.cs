using Referee.Language;
using Referee.Language.Checking;

namespace Referee.Checks.Kernel;

/// <summary>Evaluates each rule of the kernel with the engine and its oracles, at the <see cref="RuleArguments"/>.</summary>
public static class RuleTests
{
    private static readonly int Trials = Scale.Of(brief: 200, full: 3_000);

    public static Test Tests =>
        Group(
            "Kernel/Rules",
            [
                .. RuleBook.All.Select(rule => Case(rule.Id, () => Check(rule))),
                Case("every row of arguments names a rule", () =>
                {
                    var named = RuleArguments.Rows.SelectMany(row => row.Rules.Split(' '));
                    Assert.Empty(named.Except(RuleBook.All.Select(rule => rule.Id)));
                }),
                Catches("where x >= 0", "x*x > 0", "is false at x = 0"),
                Catches("where x >= 0", "1/x > 0", "has no value at x = 0"),
                Catches("where 1/x > 0", "x > 0", "has a guard without a value, and no true conclusion, at x = 0"),
                Catches("where x > 1000", "x > 0", "meets its guard only 0 times"),
            ]
        );

    private static Test Catches(string guard, string conclusion, string fault) =>
        Case($"the rule '{guard} assert {conclusion}' would be caught", () =>
        {
            var text = $"claim wrong\n  forall x in integers\n  {guard}\n  assert {conclusion}";
            Assert.Contains(fault, Fault(Specification.Parse(text).Claims[0], "x = int"));
        });

    private static void Check(Claim rule)
    {
        var rows = Array.FindAll(RuleArguments.Rows, row => row.Rules.Split(' ').Contains(rule.Id));
        Assert.True(rows.Length > 0, $"the rule {rule.Id} has no row in {nameof(RuleArguments)}");
        foreach (var fault in rows.Select(row => Fault(rule, row.Arguments)))
            Assert.True(fault is null, $"{rule.Id} {fault}");
    }

    private static string Fault(Claim rule, string arguments)
    {
        var (trial, guarded) = (new RuleTrial(rule, arguments), 0);
        for (var round = 0; round < Trials; round++)
        {
            switch (trial.Next())
            {
                case RuleOutcome.Holds:
                    guarded++;
                    break;
                case RuleOutcome.IsFalse:
                    return $"is false at {trial.Arguments}";
                case RuleOutcome.HasNoValue:
                    return $"has no value at {trial.Arguments}";
                case RuleOutcome.GuardHasNoValue:
                    return $"has a guard without a value, and no true conclusion, at {trial.Arguments}";
            }
        }
        return guarded < Trials / 10 ? $"meets its guard only {guarded} times in {Trials} with {arguments}" : null;
    }
}
