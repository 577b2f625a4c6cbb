using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// A workspace for searching one circulant after another from vertex 0. It allocates nothing once warm, and belongs to
/// one thread at a time.
/// </summary>
public sealed class CirculantSearch
{
    private readonly List<long> _spheres = [];
    private int[] _steps = [];

    /// <summary>The greatest distance to a vertex that was reached: the diameter, if the graph is connected.</summary>
    public int Eccentricity => _spheres.Count - 1;

    /// <summary>The number of vertices reached, vertex 0 included.</summary>
    public long Reached { get; private set; }

    /// <summary>The sum of the distances to the vertices that were reached.</summary>
    public long DistanceSum { get; private set; }

    /// <summary>The number of vertices at each distance, valid until the next search.</summary>
    public ReadOnlySpan<long> Spheres => System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_spheres);

    /// <summary>Searches the circulant. Each jump is from 1 to order/2; repeats are allowed.</summary>
    public void Run(int order, ReadOnlySpan<int> jumps, WorkBudget? budget)
    {
        budget?.Spend(20 + (long)order * Math.Max(jumps.Length, 3) / 3);
        if (_steps.Length < 2 * jumps.Length)
            _steps = new int[2 * jumps.Length];
        for (var i = 0; i < jumps.Length; i++)
            (_steps[2 * i], _steps[2 * i + 1]) = (jumps[i], order - jumps[i]);
        _spheres.Clear();
        Search.Cyclic(order, _steps.AsSpan(0, 2 * jumps.Length), _spheres, budget);
        (Reached, DistanceSum) = (0, 0);
        for (var t = 0; t < _spheres.Count; t++)
            (Reached, DistanceSum) = (Reached + _spheres[t], DistanceSum + t * _spheres[t]);
    }
}
