namespace Referee.Prover;

/// <summary>Steps a power, a factorial or a binomial coefficient down to a neighbour that the branch has too.</summary>
internal static class Recurrences
{
    private const int LongestDescent = 20;

    public static bool Advance(Branch branch, Search guards) =>
        branch
            .Atoms.Reverse()
            .Any(atom => IsStepped(branch, atom) && branch.Begin("step", atom) && StepDown(branch, atom, guards))
        || AtomRules.Each(branch, branch.Atoms, "start", atom => Start(branch, atom));

    private static bool IsStepped(Branch branch, Term atom) =>
        atom switch
        {
            (Word.Factorial, [Numeral n]) => IsShortDescent(n.Value),
            (Word.Binomial, [_, Numeral k]) when IsShortDescent(k.Value) => true,
            (Word.Power, [{ Sort.IsNumber: true } x, var k]) => branch.Atoms.Exists(other =>
                other is (Word.Power, [var y, var j])
                && branch.Forms.Agree(x, y)
                && IsShortDescent(Excess(branch, k, j))
            ),
            (Word.Factorial, [var n]) => branch.Atoms.Exists(other =>
                other.Head == Word.Factorial && IsShortDescent(Excess(branch, n, other[0]))
            ),
            (Word.Binomial, [var n, var k]) => branch.Lemmas.Count > 0
                && branch.Atoms.Exists(other =>
                    other.Head == Word.Binomial
                    && IsShortDescent(Excess(branch, n, other[0]))
                    && Excess(branch, k, other[1]) is not null
                ),
            _ => false,
        };

    private static bool StepDown(Branch branch, Term atom, Search guards) =>
        atom switch
        {
            (Word.Power, [var x, var k]) => guards.Apply(branch, "power_step", x, k - 1),
            (Word.Factorial, _) => guards.Apply(branch, "factorial_step", atom.Args),
            (Word.Binomial, [_, Numeral]) => guards.Apply(branch, "binomial_last_factor", atom.Args),
            _ => guards.Apply(branch, new Step.Use(branch.Lemmas[0], Tuple(atom[0] - 1, atom[1]))),
        };

    private static bool Start(Branch branch, Term atom) =>
        atom switch
        {
            (Word.Factorial, [Numeral]) => Search.Quick.Apply(branch, "factorial_zero", atom.Args),
            (Word.Binomial, [var n, var k]) => Binomials.IsAtEdge(branch, n, k)
                && Search.Quick.Apply(branch, "binomial_edges", n, k),
            _ => false,
        };

    private static Fraction? Excess(Branch branch, Term a, Term b) => branch.Forms.Of(a - b).Constant;

    private static bool IsShortDescent(Fraction? steps) => steps is { Sign: > 0 } && steps <= LongestDescent;
}
