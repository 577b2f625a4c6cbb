using Referee.Language.Evaluating;
using Referee.Oracles;

namespace Referee.Language.Graphs;

/// <summary>A value of type <c>group</c>: permutations of the vertices of a graph, or of the residues modulo n.</summary>
/// <param name="Graph">The graph that names the points, if any.</param>
internal sealed record GroupValue(PermutationGroup Group, GraphValue? Graph, int Generators, Func<string> Expression)
{
    public int Point(Evaluation evaluation, Value point) =>
        Graph is not null ? Graph.Vertex(evaluation, point).ToInt32()
        : point.IsRational ? Arithmetic.Mod(point, Group.Degree, evaluation.Budget).ToInt32()
        : throw new UndefinedException($"{this} permutes numbers, so {point} is none of its points");

    /// <summary>The group, after charging for a pass of each generator over all the points.</summary>
    public PermutationGroup Swept(Evaluation evaluation, long costPerPoint = 2)
    {
        evaluation.Budget.Spend(costPerPoint * Group.Degree * (1 + Generators));
        evaluation.NoteSearch(Group.Degree);
        return Group;
    }

    public override string ToString() => Expression();
}
