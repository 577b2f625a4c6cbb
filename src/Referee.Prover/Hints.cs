namespace Referee.Prover;

/// <summary>Steps that someone else suggests, in terms of the variables of a branch.</summary>
internal delegate IEnumerable<Step> Hints(IReadOnlyList<Variable> variables, IReadOnlyList<Condition> conditions);
