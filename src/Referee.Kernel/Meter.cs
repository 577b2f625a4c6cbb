using System.Runtime.CompilerServices;

namespace Referee.Kernel;

/// <summary>
/// Bounds the time and the stack that a small certificate can take: every walk over an expression and every operation on
/// numbers ticks here. A tick is some 30 ns, and each thread counts its own.
/// </summary>
internal static class Meter
{
    public const long MostTicks = 200_000_000;

    [ThreadStatic]
    private static long _ticks;

    [ThreadStatic]
    private static long? _limit;

    public static T Within<T>(long ticks, Func<T> work)
    {
        var outer = _limit;
        _limit = Math.Min(_ticks + ticks, outer ?? long.MaxValue);
        try
        {
            return work();
        }
        finally
        {
            _limit = outer;
        }
    }

    /// <summary>Work that is done once for all certificates, and so counts for none.</summary>
    public static T Aside<T>(Func<T> work)
    {
        var (ticks, limit) = (_ticks, _limit);
        _limit = null;
        try
        {
            return work();
        }
        finally
        {
            (_ticks, _limit) = (ticks, limit);
        }
    }

    public static void Tick(long ticks = 1)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        _ticks += ticks;
        Require(_limit is null || _ticks <= _limit, "checking it takes too long");
    }
}
