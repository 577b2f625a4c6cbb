using Referee.Audit.Cases;

namespace Referee.Audit.Sampling;

/// <summary>
/// Learns how large one binder can be made. It climbs in steps of bits, measuring the work at each, until the values
/// pass 10^38, a graph of the profile's order has been searched, or the work grows too large. It knows nothing of the
/// claim's words: a loop to n and a search of n vertices are both just seen to be costly. While the cases are still in
/// the exhaustive range it goes on as long as it can afford to, since only those beyond count.
/// </summary>
/// <param name="wanted">The random cases asked for. A claim that asks for few is costly, and climbs no more steps.</param>
internal sealed class Pace(Budgets budgets, int wanted)
{
    public const int LeastBits = 4;

    // The last step of a climb may take this many times a typical sample's work, unless it searches a graph.
    public const int SummitFactor = 25;

    private readonly List<(int Bits, long Work)> _measured = [];
    private int _ceiling = Limits.SampledBits;

    /// <summary>The bits to try next; null when the climb is over.</summary>
    public int? Next { get; private set; } = LeastBits;

    /// <summary>The most bits at which a case costs no more than a typical sample should.</summary>
    public int Affordable { get; private set; } = LeastBits;

    /// <summary>The fewest bits that have given a case beyond the exhaustive range; null if none have.</summary>
    public int? Novel { get; private set; }

    public bool IsCostly => Affordable < Limits.SampledBits;

    public void Record(int bits, Trial trial, bool isBeyond)
    {
        trial = trial with { Work = trial.Work - trial.CrossCheckWork };
        var (lastBits, lastWork) = _measured.LastOrDefault((0, trial.Work));
        if (trial.Outcome == Outcome.Skipped)
        {
            // A refusal made before any real work is cheap to bisect; a budget burnt to its end is not.
            _ceiling = bits - 1;
            Next =
                lastBits == 0 || bits - lastBits <= 1 ? null
                : trial.Work <= budgets.Sample * SummitFactor ? (bits + lastBits) / 2
                : Novel is null ? lastBits + 1
                : null;
            return;
        }
        _measured.Add((bits, trial.Work));
        if (isBeyond)
            Novel ??= bits;
        var growth = Math.Max(1, Log16(trial.Work) - Log16(lastWork)) / (double)(bits - lastBits);
        var allowance = Math.Max(budgets.Sample, 2 * _measured[0].Work);
        if (trial.Work <= allowance)
            Affordable = bits;
        else if (lastWork <= allowance)
            Affordable = lastBits + (int)((Log16(allowance) - Log16(lastWork)) / growth);
        var step =
            _measured.Count >= wanted && (Novel is not null || trial.Work > budgets.Sample) ? 0
            : trial.LargestSearched > 0 && trial.Work > 2 * _measured[0].Work ? StepTowardOrder(bits, trial, growth)
            : StepWithin(budgets.Sample * SummitFactor, bits, trial, growth);
        if (step <= 0 && Novel is null && growth <= Log16(budgets.LargestSample / 2) - Log16(trial.Work))
            step = 1;
        Next = step <= 0 || bits >= _ceiling ? null : Math.Min(_ceiling, bits + step);
    }

    private static int StepWithin(long work, int bits, Trial trial, double growth) =>
        trial.Work >= work ? 0 : Math.Clamp((int)((Log16(work) - Log16(trial.Work)) / growth), 1, bits / 2);

    // The summit is by far the dearest case, so it is reached in one stride, and only if it can be afforded. The order
    // is taken to be a whole power of the binder.
    private int StepTowardOrder(int bits, Trial trial, double growth)
    {
        var missing = Log16(budgets.SearchedOrder) - Log16(trial.LargestSearched);
        var gainPerBit = 16 * Math.Max(1, (Log16(trial.LargestSearched) / bits + 4) / 16);
        var wanted = (missing + gainPerBit - 1) / gainPerBit;
        var affordable = (int)((Log16(budgets.LargestSample / 2) - Log16(trial.Work)) / growth);
        return missing <= 0 ? 0 : Math.Min(affordable, wanted <= 2 * bits / 3 ? wanted : bits / 2);
    }

    /// <summary>Backs away from a size at which a sample had to be skipped.</summary>
    public void Retreat(int bits) => Affordable = Math.Max(1, Math.Min(Affordable, bits * 7 / 8));

    // Sixteen times the binary logarithm, nearly; in integers, so that every machine takes the same steps.
    private static int Log16(long value)
    {
        var whole = (int)long.Log2(Math.Max(1, value));
        return 16 * whole + (int)(((Int128)Math.Max(1, value) << 4 >> whole) - 16);
    }
}
