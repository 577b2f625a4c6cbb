using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>A condition with several alternatives, which the search has not yet told apart.</summary>
/// <param name="TriedAt">How many comparisons were known when its alternatives were last tried.</param>
internal sealed record Choice(int Position, bool Holds, Expr Core, int TriedAt = -1)
{
    public bool IsDisequation => !Holds && Core.Head == "==";

    /// <summary>A denied conjunction or the like: its alternatives are the parts of what is to be shown.</summary>
    public bool IsGoal => !Holds && !IsDisequation;
}
