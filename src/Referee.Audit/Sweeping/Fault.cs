using System.Runtime.ExceptionServices;

namespace Referee.Audit.Sweeping;

/// <summary>Carries the first exception past a place that would lose it: the end of a thread, or a library's catch.</summary>
internal sealed class Fault
{
    private ExceptionDispatchInfo? _first;

    public bool HasOccurred => _first is not null;

    public void Keep(Exception exception) =>
        Interlocked.CompareExchange(ref _first, ExceptionDispatchInfo.Capture(exception), null);

    public void ThrowIfAny() => _first?.Throw();
}
