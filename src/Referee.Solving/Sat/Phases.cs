namespace Referee.Solving.Sat;

/// <summary>
/// The value to try for a variable: its last one, or in stable mode the one in the longest recent assignment without
/// a conflict. In growing periods the saved values are reset, in turn to the best seen and to all false.
/// </summary>
internal sealed class Phases(int variables)
{
    private const int FirstPeriod = 1_000;

    private readonly bool[] _saved = new bool[variables + 1];
    private readonly bool[] _target = new bool[variables + 1];
    private int _targetLength;
    private long _resets,
        _nextReset = FirstPeriod;

    public int Literal(int variable, bool stable) => 2 * variable + ((stable ? _target : _saved)[variable] ? 0 : 1);

    public void Save(ReadOnlySpan<int> literals) => Copy(literals, _saved);

    public void Offer(ReadOnlySpan<int> consistent)
    {
        if (consistent.Length <= _targetLength)
            return;
        _targetLength = consistent.Length;
        Copy(consistent, _target);
    }

    public bool IsResetDue(long conflicts) => conflicts >= _nextReset;

    public void Reset(long conflicts)
    {
        (_nextReset, _targetLength) = (conflicts + FirstPeriod * (++_resets + 1), 0);
        if (_resets % 4 == 0)
            Array.Clear(_target);
        if (_resets % 4 == 2)
            _saved.CopyTo(_target, 0);
        _target.CopyTo(_saved, 0);
    }

    private static void Copy(ReadOnlySpan<int> literals, bool[] values)
    {
        foreach (var literal in literals)
            values[literal >> 1] = (literal & 1) == 0;
    }
}
