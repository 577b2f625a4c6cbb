using System.Diagnostics;
using System.Globalization;
using Referee.Foundation;

namespace Referee.Checks.Fuzzing;

internal enum Fate
{
    /// <summary>It could not be read, and got a message that says so.</summary>
    Refused,

    /// <summary>It was read, and found false or invalid.</summary>
    Rejected,

    /// <summary>It passed, and the target's own oracle agrees.</summary>
    Confirmed,

    /// <summary>It passed, in a form or at a size that the oracle cannot judge.</summary>
    Unjudged,
}

/// <summary>
/// Feeds one reader with seeded inputs: a few hundred in CI, and 100,000 with <c>REFEREE_SCALE=full</c>.
/// <c>REFEREE_SEED</c> gives others. Any exception but a refusal is a fault, and so is an input that never ends.
/// The tally, and the files of each input that failed, are left in <c>artifacts/fuzzing</c>.
/// </summary>
internal sealed class Fuzzer(string name, Func<Input, Fate> target)
{
    private const int StackBytes = 64 << 20;
    private const int MostFaults = 10;
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private static readonly ulong Seed = ulong.Parse(
        Environment.GetEnvironmentVariable("REFEREE_SEED") ?? "1",
        CultureInfo.InvariantCulture
    );

    private readonly int _count = Scale.Of(brief: 300, full: 100_000);
    private readonly SortedDictionary<Fate, int> _tally = new(Enum.GetValues<Fate>().ToDictionary(f => f, _ => 0));
    private readonly List<string> _faults = [];
    private (TimeSpan Time, int Index) _slowest;
    private volatile int _index;

    public static Test Target(string name, Func<Input, Fate> target) =>
        Case(name, () => new Fuzzer(name, target).Run());

    /// <summary>Reads what Referee itself wrote, so that a refusal is a fault too.</summary>
    public static T NeverRefused<T>(Func<T> read)
    {
        T result = default;
        Assert.Null(Xunit.Record.Exception(() => result = read()));
        return result;
    }

    private void Run()
    {
        using var scratch = new Scratch();
        var worker = new Thread(() => FeedAll(scratch), StackBytes) { IsBackground = true };
        worker.Start();
        for (var seen = -1; !worker.Join(Patience); seen = _index)
            if (seen == _index)
                Assert.Fail($"input {seen} never ends; its files are in {Keep(scratch)}");
        var tally = string.Join(", ", _tally.Select(fate => $"{fate.Value} {fate.Key.ToString().ToLowerInvariant()}"));
        AtomicFile.WriteText(
            Places.InRepository($"artifacts/fuzzing/{name}.txt"),
            $"{name}, seed {Seed}: {_index} inputs, {_faults.Count} faults; {tally}; "
                + $"the slowest was input {_slowest.Index}, {_slowest.Time.TotalSeconds:F1} s\n"
        );
        Assert.True(_faults is [], string.Join("\n\n", _faults));
        // A generator whose inputs all pass, or all fail, tests nothing.
        Assert.All([_tally[Fate.Confirmed], _tally[Fate.Refused] + _tally[Fate.Rejected]], count =>
            Assert.True(count >= _count / 20, tally)
        );
    }

    private void FeedAll(Scratch scratch)
    {
        for (; _index < _count && _faults.Count < MostFaults; _index++)
        {
            var start = Stopwatch.GetTimestamp();
            try
            {
                _tally[FateOf(new(new(SeededRandom.Mix((Seed << 32) + (ulong)_index)), scratch))]++;
            }
            catch (Exception fault)
            {
                _faults.Add($"{Keep(scratch)}: {fault}");
            }
            if (Stopwatch.GetElapsedTime(start) is var time && time > _slowest.Time)
                _slowest = (time, _index);
        }
    }

    private Fate FateOf(Input input)
    {
        try
        {
            return target(input);
        }
        catch (InputException refusal) when (refusal.Message.Contains("error: "))
        {
            return Fate.Refused;
        }
    }

    private string Keep(Scratch scratch)
    {
        var folder = Directory.CreateDirectory(Places.InRepository($"artifacts/fuzzing/{name}/{Seed}-{_index}"));
        foreach (var file in Directory.GetFiles(scratch.Folder))
            File.Copy(file, Path.Combine(folder.FullName, Path.GetFileName(file)), overwrite: true);
        return folder.FullName;
    }
}
