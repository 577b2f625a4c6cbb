namespace Referee.Solving.Sat;

/// <summary>
/// Alternates two modes in growing periods of conflicts. The focused one restarts as soon as the glue of new lemmas
/// rises, which suits refutations; the stable one restarts rarely, by Luby's sequence, which suits finding models.
/// </summary>
internal sealed class Restarts
{
    private const int FirstPeriod = 1_000;
    private const int StableInterval = 512;

    private double _recentGlue,
        _usualGlue;
    private long _lastRestart,
        _switches,
        _nextSwitch = FirstPeriod;
    private (long Run, long Length) _luby = (1, 1);

    public long Conflicts { get; private set; }

    public bool IsStable => _switches % 2 == 1;

    public void Record(int glue)
    {
        Conflicts++;
        _recentGlue += (glue - _recentGlue) / Math.Min(Conflicts, 32);
        _usualGlue += (glue - _usualGlue) / Math.Min(Conflicts, 16_384);
    }

    /// <summary>Whether to restart now; a yes is taken as done.</summary>
    public bool TakeDue()
    {
        var since = Conflicts - _lastRestart;
        if (Conflicts >= _nextSwitch)
            (_nextSwitch, _luby) = (Conflicts + FirstPeriod * (++_switches / 2 + 1) * (_switches / 2 + 1), (1, 1));
        else if (IsStable ? since < StableInterval * _luby.Length : since < 2 || _recentGlue < 1.1 * _usualGlue)
            return false;
        else if (IsStable)
            _luby = (_luby.Run & -_luby.Run) == _luby.Length ? (_luby.Run + 1, 1) : (_luby.Run, 2 * _luby.Length);
        _lastRestart = Conflicts;
        return true;
    }
}
