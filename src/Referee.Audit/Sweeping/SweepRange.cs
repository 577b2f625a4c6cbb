using Referee.Audit.Cases;
using Referee.Audit.Domains;
using Referee.Language.Syntax;

namespace Referee.Audit.Sweeping;

/// <summary>The sizes that a sweep goes through, and the work that it may spend on those not required.</summary>
/// <param name="After">It starts above this size; -1 for the beginning.</param>
/// <param name="Required">It goes this far at any cost.</param>
/// <param name="Bound">It goes no further than this.</param>
internal sealed record SweepRange(Value After, Value Required, Value? Bound, long Budget)
{
    public static SweepRange For(Job job)
    {
        var (bounds, profile, budget) = (job.Claim.Syntax.UpTo, job.Options.Profile, job.Budgets.Sweep);
        if (job.Options.UpTo is { } asked)
            return new(-1, asked, asked, 0);
        if (bounds.TryGetValue(profile, out var own))
            return new(-1, own, own, 0);
        Value reach = job.Budgets.Reach[(int)job.Claim.Effort];
        var usual = new SweepRange(-1, -1, reach, budget) { BudgetOfSizeZero = job.Budgets.Case };
        if (!bounds.TryGetValue(Profile.Standard, out var standard))
            return job.Compiled.IsFinite ? usual with { Bound = null } : usual;
        // The claim's standard bound is a floor for the deeper profile, and a ceiling for the quicker.
        return profile == Profile.Deep
            ? new(-1, standard, Simplicity.Max(standard, reach), budget)
            : usual with
            {
                Bound = Simplicity.Min(standard, reach),
            };
    }

    /// <summary>Whether the whole range is required, so that every run of it covers the same cases.</summary>
    public bool IsFixed => Bound is { } bound && !bound.Exceeds(Required);

    /// <summary>Lists of graphs or texts have no other size, so together they may cost as much as a claim's only case.</summary>
    private long BudgetOfSizeZero { get; init; }

    /// <summary>Whether a sweep must end that has done so much work, and has finished the sizes up to this one.</summary>
    public bool EndsAt(long work, Value reached) =>
        work > Budget && !IsFixed && !Required.Exceeds(reached) && (reached.Exceeds(-1) || work > BudgetOfSizeZero);
}
