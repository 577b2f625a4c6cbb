namespace Referee.Audit.Sweeping;

/// <summary>Takes numbered results from any threads, and delivers them one at a time, in order from 0.</summary>
internal sealed class InOrder<T>(Action<long, T> deliver)
{
    private readonly Dictionary<long, T> _early = [];
    private long _delivered;

    public void Add(long index, T result)
    {
        lock (_early)
        {
            _early.Add(index, result);
            while (_early.Remove(_delivered, out var next))
                deliver(_delivered++, next);
        }
    }
}
