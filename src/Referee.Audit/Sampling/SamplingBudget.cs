namespace Referee.Audit.Sampling;

/// <summary>
/// The work of one claim's random phase, in two accounts. Draws that are all somewhat costly use up the first. The
/// second is for what is dear by design or by chance: the climbs, the search for large members, and the rare draw that
/// costs far more than the others.
/// </summary>
/// <param name="wanted">How many random cases are asked for.</param>
internal sealed class SamplingBudget(Budgets budgets, int wanted)
{
    private long _forDraws = Limits.SamplesOfWorkPerDraw * budgets.Sample * wanted;
    private long _forExtras =
        Limits.LargestSamplesPerClaim * budgets.LargestSample * Math.Max(1, wanted / budgets.Samples);

    public bool IsSpent => _forDraws <= 0 || _forExtras <= 0;

    public void SpendOnDraw(long work)
    {
        var usual = Math.Min(work, Pace.SummitFactor * budgets.Sample);
        _forDraws -= usual;
        SpendOnExtra(work - usual);
    }

    public void SpendOnExtra(long work) => _forExtras -= work;
}
