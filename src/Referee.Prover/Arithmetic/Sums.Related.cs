namespace Referee.Prover;

// Relates a sum to another of the branch, as the step of an induction needs.
internal sealed partial class Sums
{
    private IEnumerable<Term> Siblings =>
        branch.Atoms.Where(other => IsOverRange(other) && !other.Equals(sum) && Forms.Agree(other[0][0], From));

    private bool IsOneLonger(Term other) => Forms.Of(To - other[0][1]).Constant == 1;

    // Takes off the last term, if the rest is a sum that the branch has.
    private bool Shorten() =>
        Siblings.FirstOrDefault(other => other[1].Equals(Function) && IsOneLonger(other)) is { } shorter
        && Search.Quick.Apply(branch, "sum_split", Function, From, To, shorter[0][1]);

    // If f(t) = a g(t) + b g(t - 1), then f(t) - (a + b) g(t) telescopes, with the antidifference -b g(t).
    private bool ByAnotherSum(Branch probe, Variable t) =>
        Siblings
            .Where(other => IsOneLonger(other) || Forms.Agree(other[0][1], To))
            .ToList()
            .Exists(other => ByTerm(probe.Fork(), t, other[1]));

    private bool ByTerm(Branch probe, Variable t, Term g)
    {
        var (now, before) = (Forms.Of(Call(g, t)), Forms.Of(Call(g, t - 1)));
        probe.Note(now);
        probe.Note(before);
        guards.Saturate(probe);
        if (probe.IsClosed)
            return false;
        const string Now = "\uFFFD";
        const string Before = "\uFFFC";
        var rest = Ideal
            .Empty.With(Derived.From(probe.Reduced(now), Now))
            .With(Derived.From(probe.Reduced(before), Before))
            .Reduce(Derived.Bare(probe.Reduced(Call(Function, t))));
        var (a, b) = (ToTerm(-rest[Now]), ToTerm(-rest[Before]));
        if (!IsPolynomialIn(t, rest.Value) || a.Mentions(t) || b.Mentions(t))
            return false;
        var antidifference = ToTerm(Antidifference(rest.Value, t)) - b * Call(g, t);
        return ApplyOnce("sum_linear", Function, From, To, a + b, g, Kernel.Function.Of(t, AsRational(antidifference)));
    }
}
