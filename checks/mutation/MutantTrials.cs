using System.Reflection;
using System.Runtime;
using Expecto;
using Xunit;

namespace Referee.Mutation;

/// <summary>
/// Gives Stryker the kernel's tests as one test, and the validators' as another. Stryker keeps this process and switches
/// mutants inside it, so a run stops at its first failure, and the test that killed last goes first.
/// </summary>
public class MutantTrials
{
    private const int StackBytes = 512 * 1024;

    // Processor time, unlike Stryker's own timeout, does not depend on what else the machine is doing.
    private static readonly TimeSpan Endless = TimeSpan.FromSeconds(4);

    private static readonly List<FlatTest> Leaves =
    [
        .. typeof(MutantTrials)
            .Assembly.GetTypes()
            .Select(type => type.GetProperty("Tests", BindingFlags.Public | BindingFlags.Static)?.GetValue(null))
            .OfType<Test>()
            .SelectMany(tree => TestModule.toTestCodeList(tree)),
    ];

    [Fact]
    public void Kernel() => RunUntilFailure("Kernel/");

    [Fact]
    public void Validators() => RunUntilFailure("Schemes/");

    // A thread of its own keeps a mutant's meter from the next mutant.
    private static void RunUntilFailure(string prefix)
    {
        using var stop = new CancellationTokenSource();
        var (failure, running) = ((string)null, (FlatTest)null);
        var thread = new Thread(RunAll, StackBytes);
        thread.Start();
        for (var (watched, since) = (running, Environment.CpuUsage.TotalTime); !thread.Join(100); )
            if (!ReferenceEquals(watched, running))
                (watched, since) = (running, Environment.CpuUsage.TotalTime);
            else if (Environment.CpuUsage.TotalTime - since > Endless)
                stop.Cancel();
        if (failure is null)
            return;
        Leaves.RemoveAll(leaf => ReferenceEquals(leaf, running));
        Leaves.Insert(0, running);
        if (stop.IsCancellationRequested && Environment.GetEnvironmentVariable("REFEREE_ENDLESS_LOG") is { } log)
            File.AppendAllLines(log, [Name(running)]);
        Assert.Fail($"{Name(running)}: {failure}");

        void RunAll()
        {
            try
            {
                foreach (var leaf in Leaves.Where(leaf => Name(leaf).StartsWith(prefix, StringComparison.Ordinal)))
                    ControlledExecution.Run(
                        () => ((TestCode.Sync)(running = leaf).test).stest.Invoke(null),
                        stop.Token
                    );
            }
            catch (Exception thrown)
            {
                failure = thrown.Message;
            }
        }
    }

    private static string Name(FlatTest leaf) => string.Join('/', leaf.name);
}
