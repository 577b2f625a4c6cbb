namespace Referee.Solving.Traffic;

/// <summary>
/// A tree of shortest paths for any Eisenstein-Jacobi graph, which the rotation by 60 degrees maps to itself. An orbit of
/// six vertices is entered by six different steps, so it takes one step of a gossip and loads all arcs alike. At most
/// five vertices lie in shorter orbits. They are leaves, and share one last step of the gossip.
/// </summary>
internal sealed class RotationTree
{
    private const int Degree = 6;
    private const int CostPerVertex = 12;

    private readonly SmallGroup _group;
    private readonly int[] _turnedStep;
    private readonly int[] _turnedVertex;
    private readonly int[] _stepOfDirection;
    private readonly Queue<int> _unexplored = new([0]);
    private int _fullOrbits;

    private RotationTree(SmallGroup group, int[] turnedStep)
    {
        (_group, _turnedStep, _turnedVertex) = (group, turnedStep, new int[group.Order]);
        (Arrivals, Times, _stepOfDirection) = (new int[group.Order], new int[group.Order], Turns(turnedStep, 0));
        while (_unexplored.TryDequeue(out var parent))
            for (var step = 0; step < Degree; step++)
                if (IsNew(End(parent, step)))
                    AddOrbit(parent, step);
        foreach (var v in InShortOrbits)
            Times[v] = _fullOrbits + 1;
    }

    /// <summary>The place of the step that enters each vertex.</summary>
    public int[] Arrivals { get; }

    /// <summary>When each vertex receives the message of vertex 0 in the gossip.</summary>
    public int[] Times { get; }

    /// <summary>The vertices other than 0 that a power of the rotation fixes.</summary>
    public List<int> InShortOrbits { get; } = [];

    /// <summary>Null unless the connected network is a 6-valent EJ graph, up to an isomorphism of groups.</summary>
    public static RotationTree? Of(Network network, WorkBudget budget)
    {
        if (network.Degree != Degree)
            return null;
        var group = network.Arithmetic;
        var steps = group.Steps.ToArray();
        // The rotation r is multiplication by rho, so r^2 + 1 = r.
        bool IsRotation(int[] r) =>
            steps.Index().All(step => group.Add(steps[r[r[step.Index]]], step.Item) == steps[r[step.Index]]);
        var rotation = Multipliers
            .Stabiliser(network, budget)
            .Select(map => Array.ConvertAll(steps, step => steps.IndexOf((int)map.Apply(step))))
            .FirstOrDefault(r => IsRotation(r) && Turns(r, 0).Distinct().Count() == Degree);
        if (rotation is null)
            return null;
        budget.Spend((long)CostPerVertex * group.Order);
        return new(group, rotation);
    }

    /// <summary>The place of the step that is so many turns from the first.</summary>
    public int Step(int direction) => _stepOfDirection[direction % Degree];

    /// <summary>The directions of the steps from vertex 0 to a vertex, ascending.</summary>
    public int[] Directions(int v)
    {
        List<int> directions = [];
        for (; v != 0; v = _group.Subtract(v, _group.Steps[Arrivals[v]]))
            directions.Add(_stepOfDirection.IndexOf(Arrivals[v]));
        return [.. directions.Order()];
    }

    private static int[] Turns(int[] turned, int start)
    {
        var turns = new int[Degree];
        for (var k = 0; k < Degree; k++, start = turned[start])
            turns[k] = start;
        return turns;
    }

    private int End(int parent, int step) => _group.Add(parent, _group.Steps[step]);

    private bool IsNew(int v) => v != 0 && Times[v] == 0;

    private void AddOrbit(int parent, int step)
    {
        var steps = Turns(_turnedStep, step);
        int[] orbit = [.. Turns(_turnedVertex, parent).Zip(steps, End)];
        if (orbit[0] == orbit[2] || orbit[0] == orbit[3])
        {
            AddShortOrbit(orbit, steps);
            return;
        }
        _fullOrbits++;
        for (var k = 0; k < Degree; k++)
        {
            var v = orbit[k];
            (Arrivals[v], Times[v], _turnedVertex[v]) = (steps[k], _fullOrbits, orbit[(k + 1) % Degree]);
            _unexplored.Enqueue(v);
        }
    }

    // Each of these vertices occurs two or three times, so it can take a step that the others have left.
    private void AddShortOrbit(int[] orbit, int[] steps)
    {
        foreach (var (v, step) in orbit.Zip(steps))
            if (IsNew(v) && InShortOrbits.TrueForAll(other => Arrivals[other] != step))
            {
                (Arrivals[v], Times[v]) = (step, int.MaxValue);
                InShortOrbits.Add(v);
            }
    }
}
