namespace Referee.Solving.Sat;

/// <summary>VSIDS: a heap of variables by their decaying share in recent conflicts. Ties go to the lowest.</summary>
internal sealed class VariableOrder(int variables)
{
    private const double Ceiling = 1e100;
    private const int Absent = 0;

    // The heap starts at place 1, where the children of p are 2p and 2p + 1.
    private readonly int[] _heap = [.. Enumerable.Range(0, variables + 1)];
    private readonly int[] _places = [.. Enumerable.Range(0, variables + 1)];
    private readonly double[] _scores = new double[variables + 1];
    private int _count = variables;
    private double _increment = 1;

    public int Best => _heap[1];

    public bool Precedes(int a, int b) => _scores[a] > _scores[b] || _scores[a] == _scores[b] && a < b;

    public void Bump(int variable)
    {
        _scores[variable] += _increment;
        if (_places[variable] != Absent)
            Raise(variable, _places[variable]);
    }

    public void Decay(double factor)
    {
        if ((_increment /= factor) < Ceiling)
            return;
        foreach (ref var score in _scores.AsSpan())
            score /= Ceiling;
        _increment /= Ceiling;
    }

    public void Restore(int variable)
    {
        if (_places[variable] == Absent)
            Raise(variable, ++_count);
    }

    public void RemoveBest()
    {
        var (best, last, place) = (Best, _heap[_count--], 1);
        for (int child; (child = 2 * place) <= _count; place = child)
        {
            if (child < _count && Precedes(_heap[child + 1], _heap[child]))
                child++;
            if (!Precedes(_heap[child], last))
                break;
            Put(_heap[child], place);
        }
        Put(last, place);
        _places[best] = Absent;
    }

    private void Raise(int variable, int place)
    {
        for (; place > 1 && Precedes(variable, _heap[place >> 1]); place >>= 1)
            Put(_heap[place >> 1], place);
        Put(variable, place);
    }

    private void Put(int variable, int place) => (_heap[place], _places[variable]) = (variable, place);
}
