namespace Referee.Audit.Sweeping;

/// <summary>
/// A fixed number of threads. Each takes the next task while there is one, and then joins the sweeps that the others
/// have under way, so many small claims and one large claim both keep every core busy.
/// </summary>
internal sealed class Crew
{
    private readonly Dictionary<Sweep, int> _helpers = [];
    private int _tasksTaken;
    private int _tasksRunning;

    /// <summary>Runs the tasks numbered from 0. The first exception cancels <paramref name="abort"/> and is thrown at the end.</summary>
    public static void Run(int threadCount, int taskCount, Action<Crew, int> task, CancellationTokenSource abort)
    {
        var crew = new Crew();
        var fault = new Fault();
        List<Thread> threads =
        [
            .. Enumerable
                .Range(0, threadCount)
                .Select(_ => new Thread(() => crew.Work(taskCount, Guarded), Limits.StackBytes)),
        ];
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        fault.ThrowIfAny();

        void Guarded(int index)
        {
            try
            {
                task(crew, index);
            }
            catch (Exception exception)
            {
                fault.Keep(exception);
                abort.Cancel();
            }
        }
    }

    /// <summary>Works on a sweep, with any idle threads, until it is over.</summary>
    public void Finish(Sweep sweep)
    {
        lock (_helpers)
        {
            _helpers.Add(sweep, 0);
            Monitor.PulseAll(_helpers);
        }
        sweep.Work();
        lock (_helpers)
        {
            while (_helpers[sweep] > 0)
                Monitor.Wait(_helpers);
            _helpers.Remove(sweep);
        }
        sweep.ThrowIfFaulted();
    }

    private void Work(int taskCount, Action<int> task)
    {
        while (TakeTask(taskCount) is { } index)
        {
            task(index);
            Announce(() => _tasksRunning--);
        }
        while (JoinSweep() is { } sweep)
        {
            sweep.Work();
            Announce(() => _helpers[sweep]--);
        }
    }

    private int? TakeTask(int taskCount)
    {
        lock (_helpers)
        {
            if (_tasksTaken == taskCount)
                return null;
            _tasksRunning++;
            return _tasksTaken++;
        }
    }

    private Sweep? JoinSweep()
    {
        lock (_helpers)
        {
            for (; _tasksRunning > 0; Monitor.Wait(_helpers))
                if (_helpers.Keys.Where(sweep => sweep.HasWork).MinBy(sweep => _helpers[sweep]) is { } neediest)
                {
                    _helpers[neediest]++;
                    return neediest;
                }
            return null;
        }
    }

    private void Announce(Action change)
    {
        lock (_helpers)
        {
            change();
            Monitor.PulseAll(_helpers);
        }
    }
}
