using Referee.Audit.Certifying;
using Referee.Foundation;
using Referee.Kernel;

namespace Referee.Checks.Differential.Typed;

/// <summary>No step and no rule excludes a <see cref="Model"/>, whatever values it gives to calls outside their domains.</summary>
public static class StepTests
{
    public static Test Tests =>
        Group(
            "Differential/Kernel/Steps",
            [
                Case("a satisfied sequent keeps a satisfied branch", TakeWalks),
                Case("every instance of a rule is true", EvaluateRules),
            ]
        );

    private static void TakeWalks()
    {
        var comparison = new Comparison("steps from a satisfied sequent, by whether a branch is satisfied");
        HashSet<string> taken = [];
        HashSet<string> rejected = [];
        for (var seed = 0; seed < Scale.Of(brief: 500, full: 8_000); seed++)
        {
            var walk = new Walk((ulong)seed);
            walk.Run(
                (step, isSatisfied) =>
                {
                    (isSatisfied is null ? rejected : taken).Add(step.GetType().Name);
                    comparison.Add(
                        () => $"seed {seed}: {CertificateJson.Compact(TermJson.Of(step))} {walk}",
                        true,
                        isSatisfied ?? true
                    );
                }
            );
        }
        comparison.Finish();
        string[] closing = [nameof(Step.Clash), nameof(Step.Combine), nameof(Step.Evaluate)];
        Assert.Empty(closing.Except(rejected));
        Assert.Equal(typeof(Step).GetNestedTypes().Select(kind => kind.Name).Except(closing).Order(), taken.Order());
    }

    private static void EvaluateRules()
    {
        var comparison = new Comparison("instances of rules, by their total values");
        var random = new SeededRandom(1);
        var terms = new TermGenerator(random, TermGenerator.TermRows);
        foreach (var name in Rules.Names)
        {
            for (var round = 0; round < Scale.Of(brief: 30, full: 500); round++)
            {
                var model = new Model(random.Next());
                var arguments = new StepGenerator(random, terms, model.ValueOf).Rule(name, []).Arguments;
                if (Answer.WithinReach(() => model.ValueOf(Rules.Instance(name, arguments))) is { } truth)
                    comparison.Add(() => $"{name} at {Terms.Tuple(arguments)}", Terms.True, truth);
            }
        }
        comparison.Finish();
    }
}
