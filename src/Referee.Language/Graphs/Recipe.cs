using Referee.Networks;

namespace Referee.Language.Graphs;

/// <summary>The words that build a Cayley graph.</summary>
internal enum Constructor
{
    Circulant,
    DirectedCirculant,
    Cayley,
    EJ,
    Gaussian,
}

/// <summary>
/// A call of a constructor, with its two arguments as the claim wrote them. This is the one place that tells the
/// families apart: it gives the arguments to the fast path and to the plain definition, which each read them anew.
/// </summary>
internal readonly struct Recipe(Constructor constructor, Value first, Value second)
{
    private readonly Constructor _constructor = constructor;
    private readonly Value _first = first;
    private readonly Value _second = second;

    /// <summary>A cheap hash, the same in every run. Equal recipes have equal keys.</summary>
    public long Key
    {
        get
        {
            const long Multiplier = 1_000_003;
            if (!_second.HasItems)
                return unchecked(_first.Small * Multiplier + _second.Small);
            var key = _first.Small;
            foreach (var item in _second.Items)
                key = unchecked(key * Multiplier + item.Small);
            return key;
        }
    }

    public static Circulant CirculantOf(Value n, Value[] jumps) =>
        n.IsSmall && Array.TrueForAll(jumps, jump => jump.IsSmall)
            ? Circulant.Of(n.Small, Array.ConvertAll(jumps, jump => jump.Small))
            : Circulant.Of(n.ToInteger(), jumps.Select(jump => jump.ToInteger()));

    public bool Is(in Recipe other) =>
        _constructor == other._constructor
        && ValueOrder.AreEqual(_first, other._first)
        && ValueOrder.AreEqual(_second, other._second);

    public override string ToString() => $"{_constructor}({_first}, {_second})";

    /// <exception cref="UndefinedException">The arguments make no graph.</exception>
    public CayleyGraph Build(long key) =>
        _constructor == Constructor.Circulant && IsSearchable(_first, _second.Items)
            ? new((int)_first.Small, _second.Items, key)
            : BuildInFull();

    // Whether the arguments are valid machine integers, so that building the network can wait.
    private static bool IsSearchable(Value n, Value[] jumps)
    {
        if (n is not { IsSmall: true, Small: >= 1 and <= Limits.SearchOrder and var order })
            return false;
        foreach (var jump in jumps)
            if (!jump.IsSmall || (jump.Small <= 0 || jump.Small >= order) && jump.Small % order == 0)
                return false;
        return true;
    }

    private CayleyGraph BuildInFull() =>
        _constructor switch
        {
            Constructor.Circulant => new(
                CirculantOf(_first, _second.Items),
                new CirculantDefinition(_first, _second.Items)
            ),
            Constructor.DirectedCirculant => new(
                CayleyNetwork.DirectedCirculant(_first.ToInteger(), _second.ToIntegers()),
                new CirculantDefinition(_first, _second.Items, isDirected: true)
            ),
            Constructor.Cayley => new(
                CayleyNetwork.Of(_first.ToIntegers(), _second.Items.Select(step => step.ToIntegers())),
                new ProductDefinition(_first, _second)
            ),
            Constructor.EJ => OfLattice(LatticeNetwork.EisensteinJacobi(_first.ToInteger(), _second.ToInteger())),
            Constructor.Gaussian => OfLattice(LatticeNetwork.Gaussian(_first.ToInteger(), _second.ToInteger())),
            _ => throw new InternalErrorException($"{_constructor} is no constructor"),
        };

    private CayleyGraph OfLattice(LatticeNetwork network)
    {
        var ring = _constructor == Constructor.EJ ? LatticeFamily.EisensteinJacobi : LatticeFamily.Gaussian;
        return new(network, new LatticeDefinition(ring, _first, _second, network));
    }
}
