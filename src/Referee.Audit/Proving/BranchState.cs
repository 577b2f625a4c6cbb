using System.Collections.Immutable;
using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>All that a <see cref="Branch"/> knows, as immutable data. Its properties are explained there.</summary>
internal sealed record BranchState(Sequent Sequent, Ideal Equations)
{
    public bool IsClosed { get; init; }
    public int Sorted { get; init; }
    public int Focus { get; init; }
    public ImmutableHashSet<char> Wanted { get; init; } = [];
    public Expr? Goal { get; init; }
    public ImmutableList<Expr> Steps { get; init; } = [];

    /// <summary>The proofs of branches that were closed in passing, but come after this one in the tree.</summary>
    public ImmutableList<Expr> LaterSteps { get; init; } = [];
    public ImmutableHashSet<int> Opened { get; init; } = [];
    public ImmutableHashSet<(string Name, char? Atom)> Tasks { get; init; } = [];
    public int SeenRelations { get; init; }
    public ImmutableList<(int Position, Relation Relation)> Relations { get; init; } = [];
    public ImmutableList<Choice> Choices { get; init; } = [];
    public ImmutableList<Choice> Others { get; init; } = [];
    public ImmutableList<char> Atoms { get; init; } = [];

    /// <summary>The state from which to sort again after a constant was replaced.</summary>
    public BranchState Unsorted(Expr replaced)
    {
        var live = Relations.Select(r => r.Position).Concat(Choices.Concat(Others).Select(choice => choice.Position));
        return new(Sequent, new(Sequent.Forms))
        {
            Opened = [.. Enumerable.Range(0, Sorted).Except(live)],
            Tasks =
            [
                .. Tasks.Where(task =>
                    task.Atom is not { } atom || !Sequent.Forms[atom].Constants.Contains(replaced.Head)
                ),
            ],
            Focus = Focus,
        };
    }
}
