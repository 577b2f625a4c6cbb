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
    // Instrumented methods have far larger frames.
    private const int StackBytes = 4 * 1024 * 1024;
    private const long UsualHeapBytes = 200_000_000;
    private const int TryAgain = 75;
    private const int NoMutant = -1;

    // Processor time, unlike Stryker's own timeout, does not depend on what else the machine is doing.
    private static readonly TimeSpan Endless = TimeSpan.FromSeconds(4);

    private static readonly List<FlatTest> Leaves = WithoutMutant(() =>
    {
        KernelCaches.Initialise();
        return typeof(MutantTrials)
            .Assembly.GetTypes()
            .Select(type => type.GetProperty("Tests", BindingFlags.Public | BindingFlags.Static)?.GetValue(null))
            .OfType<Test>()
            .SelectMany(tree => TestModule.toTestCodeList(tree))
            .ToList();
    });

    private static bool _isTainted;

    [Fact]
    public void Kernel() => RunUntilFailure("Kernel/");

    [Fact]
    public void Validators() => RunUntilFailure("Schemes/");

    private static void RunUntilFailure(string prefix)
    {
        // An aborted test or a swollen heap could fail later mutants. If this process ends, Stryker tries again in a new one.
        if (_isTainted || GC.GetTotalMemory(forceFullCollection: false) > UsualHeapBytes)
            Environment.Exit(TryAgain);
        var tests = Leaves.FindAll(leaf => Name(leaf).StartsWith(prefix, StringComparison.Ordinal));
        if (FirstFailure(tests) is not { } failure)
            return;
        Leaves.RemoveAll(leaf => ReferenceEquals(leaf, failure.Test));
        Leaves.Insert(0, failure.Test);
        _isTainted = failure.IsEndless;
        if (failure.IsEndless)
            Log("endless", failure.Test);
        else if (FailsWithoutMutant(failure.Test))
            Log("spurious", failure.Test);
        Assert.Fail($"{Name(failure.Test)}: {failure.Message}");
    }

    // A thread of its own keeps a mutant's meter from the next mutant.
    private static Failure FirstFailure(List<FlatTest> tests)
    {
        using var stop = new CancellationTokenSource();
        var (failure, running) = ((Failure)null, 0);
        var thread = new Thread(RunAll, StackBytes);
        thread.Start();
        for (var (watched, since) = (0, Environment.CpuUsage.TotalTime); !thread.Join(100); )
            if (watched != running)
                (watched, since) = (running, Environment.CpuUsage.TotalTime);
            else if (Environment.CpuUsage.TotalTime - since > Endless)
                stop.Cancel();
        return failure;

        void RunAll()
        {
            try
            {
                KernelCaches.Renew();
                for (; running < tests.Count; running++)
                    ControlledExecution.Run(() => ((TestCode.Sync)tests[running].test).stest.Invoke(null), stop.Token);
            }
            catch (Exception thrown)
            {
                failure = new(tests[running], thrown.Message, stop.IsCancellationRequested);
            }
        }
    }

    // Stryker counts any failure as a kill, though its instrumented code or an earlier mutant may be the cause.
    private static bool FailsWithoutMutant(FlatTest test) => WithoutMutant(() => FirstFailure([test])) is not null;

    // The code under test reads the number of the active mutant from this file.
    private static T WithoutMutant<T>(Func<T> work)
    {
        if (Environment.GetEnvironmentVariable("STRYKER_MUTANT_FILE") is not { } path)
            return work();
        using var file = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        var active = new byte[sizeof(int)];
        RandomAccess.Read(file, active, 0);
        RandomAccess.Write(file, BitConverter.GetBytes(NoMutant), 0);
        var result = work();
        RandomAccess.Write(file, active, 0);
        return result;
    }

    private static void Log(string kind, FlatTest test)
    {
        if (Environment.GetEnvironmentVariable("REFEREE_MUTATION_LOGS") is { } folder)
            File.AppendAllLines(Path.Combine(folder, $"{kind}.txt"), [Name(test)]);
    }

    private static string Name(FlatTest leaf) => string.Join('/', leaf.name);

    private sealed record Failure(FlatTest Test, string Message, bool IsEndless);
}
