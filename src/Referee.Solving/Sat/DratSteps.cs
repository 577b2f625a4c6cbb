using Referee.Kernel;

namespace Referee.Solving.Sat;

/// <summary>
/// A formula and its DRAT proof up to the empty clause. Variables are renumbered as they are met, so that memory
/// follows the text and not the largest number in it.
/// </summary>
internal sealed class DratSteps
{
    private readonly Dictionary<long, int> _numbers = [];
    private readonly List<long> _names = [0];

    /// <exception cref="RejectedException">The text is no DRAT proof.</exception>
    public DratSteps(Formula formula, string text, WorkBudget budget)
    {
        budget.Spend(text.Length + formula.Clauses.Sum(clause => 10 + 3L * clause.Length));
        Originals =
        [
            .. formula.Clauses.Select(clause => Literals.Normalised(Array.ConvertAll(clause, l => Renumbered(l)))),
        ];
        var (input, numbers, ended) = (new Tokens(text), new List<long>(), false);
        while (input.More())
        {
            var deletes = input.Skip("d");
            int[] clause = [.. input.List(numbers).Select(Renumbered)];
            if (!ended)
                Steps.Add(
                    new(
                        deletes,
                        Literals.Normalised(clause),
                        clause is [] ? 0 : Literals.FromDimacs(clause[0]),
                        input.Offset
                    )
                );
            ended |= !deletes && clause is [];
        }
        input.Require(ended, "the proof never reaches the empty clause");
    }

    public IReadOnlyList<int[]> Originals { get; }

    public List<DratStep> Steps { get; } = [];

    public int Variables => _numbers.Count;

    public long Dimacs(int literal) => _names[literal >> 1] * Math.Sign(Literals.ToDimacs(literal));

    private int Renumbered(long literal)
    {
        if (_numbers.TryAdd(Math.Abs(literal), _names.Count))
            _names.Add(Math.Abs(literal));
        return Math.Sign(literal) * _numbers[Math.Abs(literal)];
    }
}

/// <param name="Pivot">The literal that was written first.</param>
/// <param name="Offset">Where the step ends in the text.</param>
internal readonly record struct DratStep(bool Deletes, int[] Literals, int Pivot, int Offset);
