namespace Referee.Prover;

/// <summary>A condition of a branch that has not been taken apart.</summary>
/// <param name="TriedAt">How many comparisons were known when its alternatives were last tried.</param>
internal sealed record Choice(int Position, Condition Condition, int TriedAt = -1)
{
    public bool Holds => Condition.Holds;
    public Term Core => Condition.Core;

    public bool IsDisequation => !Holds && Core.Head == Word.Equal;

    /// <summary>A denied conjunction or the like: its alternatives are the parts of what is to be shown.</summary>
    public bool IsGoal => !Holds && !IsDisequation;

    public bool IsUniversal => Core.Head == (Holds ? Word.ForAll : Word.Exists);
}
