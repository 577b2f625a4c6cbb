namespace Referee.Solving.Broadcasting;

/// <summary>
/// Broadcasts by matching, in each step, the most urgent uninformed vertices to informed neighbours. At first a vertex
/// is as urgent as its shortest paths lead on; a search then raises the urgency of whatever led to a late vertex.
/// </summary>
internal sealed class GreedyBroadcast
{
    private const int LongestRematch = 6;
    private const int UrgencyOfOneStep = 16;

    private readonly SmallGroup _group;
    private readonly WorkBudget _budget;
    private readonly int[] _distances;
    private readonly int[] _urgency;
    private readonly int[] _callee;
    private readonly long[] _tried;
    private long _attempt = 1;

    public GreedyBroadcast(Network network, WorkBudget budget)
    {
        (_group, _budget, _distances) = (network.Arithmetic, budget, Search.Distances(network, budget));
        budget.Spend(_group.Order * (10L + network.Degree));
        (_urgency, _callee, _tried) = (new int[_group.Order], new int[_group.Order], new long[_group.Order]);
        foreach (var v in Enumerable.Range(0, _group.Order).OrderByDescending(v => _distances[v]))
        foreach (var step in _group.Steps)
            if (_group.Add(v, step) is var u && _distances[u] < _distances[v])
                _urgency[u] = Math.Max(_urgency[u], _urgency[v] + UrgencyOfOneStep);
    }

    /// <summary>One broadcast under the present urgencies, in about linear time.</summary>
    public BroadcastScheme Run()
    {
        var (time, from, listed) = (new int[_group.Order], new int[_group.Order], new bool[_group.Order]);
        Array.Fill(time, BroadcastScheme.Never);
        (time[0], listed[0]) = (0, true);
        List<int> waiting = [0];
        for (var step = 0; waiting.Count > 0; step++)
        {
            List<int> next = [];
            foreach (var v in waiting)
                if (time[v] != step)
                    next.Add(v);
                else
                {
                    _callee[from[v]] = 0;
                    ListNeighbours(v, listed, next);
                }
            waiting = next;
            _budget.Spend(waiting.Count * (4L + _group.Steps.Length));
            waiting.Sort((u, v) => _urgency[u] != _urgency[v] ? _urgency[v] - _urgency[u] : u - v);
            _attempt++;
            foreach (var v in waiting)
                if (Match(v, step + 1, time, from, LongestRematch))
                    _attempt++;
        }
        return new(time, from);
    }

    /// <summary>A broadcast of at most so many steps, or null if that many rounds find none.</summary>
    public BroadcastScheme? Reach(int steps, int rounds)
    {
        var random = new SeededRandom(1);
        var blamedIn = new int[_group.Order];
        for (var round = 1; round <= rounds; round++)
        {
            var scheme = Run();
            if (scheme.Steps <= steps)
                return scheme;
            for (var late = 0; late < _group.Order; late++)
                if (scheme.Time[late] > steps)
                    Blame(late, scheme, blamedIn, round, random);
        }
        return null;
    }

    // Walks from a late vertex back to the source, at random between its callers and its shortest paths.
    private void Blame(int late, BroadcastScheme scheme, int[] blamedIn, int round, SeededRandom random)
    {
        var rise = 1 + random.Below(UrgencyOfOneStep);
        for (var v = late; v != 0 && blamedIn[v] != round; )
        {
            (blamedIn[v], _urgency[v]) = (round, _urgency[v] + rise);
            var other = _group.Add(v, _group.Steps[random.Below(_group.Steps.Length)]);
            v = _distances[other] < _distances[v] ? other : scheme.From[v];
        }
    }

    private void ListNeighbours(int v, bool[] listed, List<int> waiting)
    {
        foreach (var step in _group.Steps)
            if (_group.Add(v, step) is var u && !listed[u])
            {
                listed[u] = true;
                waiting.Add(u);
            }
    }

    // Finds v a free caller, or else one whose callee can be served by another.
    private bool Match(int v, int now, int[] time, int[] from, int depth)
    {
        _budget.Spend(_group.Steps.Length);
        for (var pass = 0; pass < (depth > 0 ? 2 : 1); pass++)
            foreach (var step in _group.Steps)
            {
                var u = _group.Add(v, step);
                if (time[u] < 0 || time[u] == now || (pass == 0 ? _callee[u] != 0 : _tried[u] == _attempt))
                    continue;
                _tried[u] = _attempt;
                if (pass == 0 || Match(_callee[u], now, time, from, depth - 1))
                {
                    (_callee[u], time[v], from[v]) = (v, now, u);
                    return true;
                }
            }
        return false;
    }
}
