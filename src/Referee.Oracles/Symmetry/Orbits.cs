namespace Referee.Oracles.Symmetry;

/// <summary>
/// The orbits of the automorphisms found so far, some of them ruled out by a search. Only vertices that have moved
/// take room, so that every node of a deep search can have orbits of its own.
/// </summary>
internal sealed class Orbits(WorkBudget budget)
{
    private readonly HashSet<int> _ruledOut = [];
    private Dictionary<int, int> _parent = [];

    /// <summary>The least vertex of the orbit.</summary>
    public int Leader(int vertex)
    {
        budget.Spend(2);
        while (_parent.TryGetValue(vertex, out var parent))
            vertex = _parent[vertex] = _parent.GetValueOrDefault(parent, parent);
        return vertex;
    }

    public bool AreTogether(int u, int v) => Leader(u) == Leader(v);

    public bool IsRuledOut(int vertex) => _ruledOut.Contains(Leader(vertex));

    public void RuleOut(int vertex) => _ruledOut.Add(Leader(vertex));

    public void Readmit() => _ruledOut.Clear();

    public void Join(int u, int v)
    {
        (u, v) = (Leader(u), Leader(v));
        if (u == v)
            return;
        var (leader, follower) = (Math.Min(u, v), Math.Max(u, v));
        _parent[follower] = leader;
        if (_ruledOut.Remove(follower))
            _ruledOut.Add(leader);
    }

    public void Join(int[] automorphism)
    {
        for (var vertex = 0; vertex < automorphism.Length; vertex++)
            if (automorphism[vertex] != vertex)
                Join(vertex, automorphism[vertex]);
    }

    /// <summary>Takes over the orbits of a subgroup, which are not to be used again.</summary>
    public void Absorb(Orbits subgroup)
    {
        if (_parent.Count == 0 && _ruledOut.Count == 0)
            _parent = subgroup._parent;
        else
            foreach (var (vertex, parent) in subgroup._parent)
                Join(vertex, parent);
    }
}
