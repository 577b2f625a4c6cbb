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
        if (!bounds.TryGetValue(Profile.Standard, out var standard))
            return new(-1, 0, job.Compiled.IsFinite ? null : (Value?)reach, budget);
        // The claim's standard bound is a floor for the deeper profile, and a ceiling for the quicker.
        return profile == Profile.Deep
            ? new(-1, standard, Simplicity.Max(standard, reach), budget)
            : new(-1, 0, Simplicity.Min(standard, reach), budget);
    }

    /// <summary>Whether the whole range is required, so that every run of it covers the same cases.</summary>
    public bool IsFixed => Bound is { } bound && !bound.Exceeds(Required);
}
