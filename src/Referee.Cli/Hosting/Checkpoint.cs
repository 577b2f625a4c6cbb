using System.Diagnostics;
using Referee.Audit.Sharing;

namespace Referee.Cli.Hosting;

/// <summary>Saves a run's journal at intervals, so that the same command can go on from there after a kill.</summary>
internal sealed class Checkpoint : IDisposable
{
    // However large the journal grows, saving it takes at most about one part in this many of the time.
    private const int RestPerSave = 20;

    private readonly string _path;
    private readonly Journal _journal;
    private readonly Terminal _terminal;
    private readonly ManualResetEventSlim _ended = new();
    private readonly Thread _saver;

    public Checkpoint(string path, TimeSpan interval, Journal journal, Terminal terminal)
    {
        (_path, _journal, _terminal) = (path, journal, terminal);
        if (File.Exists(path))
            Resume();
        _saver = new(() =>
        {
            for (var rest = interval; !_ended.Wait(rest); )
                rest = new[] { interval, RestPerSave * Save() }.Max();
        });
        _saver.Start();
    }

    /// <summary>Keeps the work of an interrupted run, and removes the file once the results are written.</summary>
    public void Finish(bool isComplete)
    {
        Stop();
        if (isComplete)
            File.Delete(_path);
        else
            Save();
    }

    public void Dispose()
    {
        Stop();
        _ended.Dispose();
    }

    private void Stop()
    {
        _ended.Set();
        _saver.Join();
    }

    private void Resume()
    {
        try
        {
            JournalFile.Resume(_journal, _path);
            _terminal.Complain($"resuming from {_path}, with {_journal.Cases:N0} cases done");
        }
        catch (InputException unusable)
        {
            var aside = Enumerable
                .Range(1, int.MaxValue)
                .Select(copy => $"{_path}.{copy}")
                .First(name => !Path.Exists(name));
            File.Move(_path, aside);
            _terminal.Complain(
                $"{unusable.Message.Replace(": error: ", ": ")}; it is kept as {aside}, and this run starts afresh"
            );
        }
    }

    // A checkpoint that cannot be written must not cost the run itself.
    private TimeSpan Save()
    {
        var start = Stopwatch.GetTimestamp();
        try
        {
            AtomicFile.WriteText(_path, JournalFile.ToJson(_journal));
        }
        catch (InputException failure)
        {
            _terminal.Complain(failure.Message.Replace(": error: ", ": warning: "));
        }
        return Stopwatch.GetElapsedTime(start);
    }
}
