using Referee.Oracles.Symmetry;

namespace Referee.Oracles.Covering;

/// <summary>Backtracks over all covering maps between two connected graphs, up to the target's automorphisms.</summary>
internal sealed class CoverSearch(OracleGraph source, OracleGraph target, WorkBudget budget)
{
    // Deeper down, finding the automorphisms that remain costs more than they save.
    private const int SymmetryDepth = 8;
    private readonly PartialCover _cover = new(source, target, budget);
    private readonly Stack<Decision> _decisions = new();

    public int[]? Run()
    {
        var nearestFirst = Distances.Components(source, budget)[0];
        var root = nearestFirst[0];
        _decisions.Push(
            new(
                root,
                [.. Enumerable.Range(0, target.Order).Where(image => target.Degree(image) == source.Degree(root))],
                _cover.Mark
            )
        );
        while (_decisions.TryPeek(out var decision))
        {
            _cover.Undo(decision.Mark);
            if (!Advance(decision))
                _decisions.Pop();
            else if (_cover.TryAssign(decision.Vertex, decision.Image))
            {
                if (_cover.MostConstrained(nearestFirst) is not { } vertex)
                    return _cover.Images;
                _decisions.Push(new(vertex, _cover.Candidates(vertex), _cover.Mark));
            }
        }
        return null;
    }

    private bool Advance(Decision decision)
    {
        decision.Index++;
        // The first image has failed. So will any that an automorphism fixing the earlier decisions takes to a failed one.
        if (decision.Index == 1 && decision.Images.Count > 1 && _decisions.Count <= SymmetryDepth)
        {
            var orbits = new AutomorphismSearch(
                target,
                _decisions.Skip(1).Select(earlier => earlier.Image),
                budget
            ).Orbits;
            decision.Images = [.. decision.Images.DistinctBy(orbits.Leader)];
        }
        return decision.Index < decision.Images.Count;
    }

    private sealed class Decision(int vertex, List<int> images, int mark)
    {
        public int Vertex => vertex;

        public int Mark => mark;

        public List<int> Images { get; set; } = images;

        public int Index { get; set; } = -1;

        public int Image => Images[Index];
    }
}
