using Referee.Foundation;

namespace Referee.Networks;

/// <summary>The best circulant that a search met, if it beat the diameter given, and whether none can be better.</summary>
public sealed record DiameterRecord(int Diameter, IReadOnlyList<int>? Jumps, bool IsLeast);

/// <summary>
/// Searches all circulants of one order and degree for the least diameter. Multiplying by a unit turns any jump s into
/// gcd(s, n), so it is enough to try the sets whose jump of least gcd is that divisor itself. They are measured in
/// batches of a fixed size, so neither the witness nor the work depends on the number of threads.
/// </summary>
public sealed class DiameterSearch(int threads)
{
    private const int BatchSteps = 1 << 23;
    private const int LargestBatch = 1 << 13;
    private const int GcdCost = 5;

    private readonly CirculantSearch[] _workspaces =
    [
        .. Enumerable.Range(0, threads).Select(_ => new CirculantSearch()),
    ];

    /// <summary>The least radius at which a ball of a free abelian group of this degree has as many vertices.</summary>
    public static int CountingBound(int order, int degree)
    {
        var (low, high) = (1, order);
        while (low < high)
        {
            var radius = low + (high - low) / 2;
            // An odd degree has the jump n/2, which a shortest path takes at most once.
            var reach = Ball(radius) + (degree % 2 == 1 ? Ball(radius - 1) : 0);
            (low, high) = reach >= order ? (low, radius) : (radius + 1, high);
        }
        return low;

        // The sum of 2^i C(k, i) C(radius, i), as far as it matters.
        BigInteger Ball(int radius)
        {
            BigInteger term = 1,
                sum = 1;
            for (var i = 0; i < Math.Min(degree / 2, radius) && sum < order; i++)
                sum += term = term * 2 * (degree / 2 - i) * (radius - i) / (i + 1) / (i + 1);
            return sum;
        }
    }

    /// <summary>Looks for a diameter below one that a circulant of this order and degree has, until the budget ends.</summary>
    public DiameterRecord Improve(int order, int degree, int diameter, WorkBudget budget)
    {
        var bound = CountingBound(order, degree);
        var best = new DiameterRecord(diameter, null, IsLeast: false);
        if (diameter <= bound)
            return best with { IsLeast = true };
        if (order > Limits.StoredOrder)
            return best;
        try
        {
            var size = (int)Math.Clamp(BatchSteps / ((long)order * degree), 2, LargestBatch);
            foreach (var batch in Candidates(order, degree, budget).Chunk(size))
            {
                var (diameters, work) = Measure(order, batch);
                if (diameters.Min() is var least && least < best.Diameter)
                    best = new(least, [.. batch[Array.IndexOf(diameters, least)].Order()], IsLeast: false);
                if (best.Diameter == bound)
                    break;
                budget.Spend(work);
            }
            return best with { IsLeast = true };
        }
        catch (BudgetExceededException)
        {
            return best;
        }
    }

    private static IEnumerable<int[]> Candidates(int order, int degree, WorkBudget budget)
    {
        var (largest, free) = ((order - 1) / 2, degree / 2 - 1);
        budget.Spend((long)GcdCost * largest);
        int[] gcds =
        [
            .. Enumerable.Range(0, largest + 1).Select(jump => (int)BigInteger.GreatestCommonDivisor(jump, order)),
        ];
        foreach (var divisor in Enumerable.Range(1, largest).Where(jump => gcds[jump] == jump))
        {
            budget.Spend(largest);
            int[] pool = [.. Enumerable.Range(divisor + 1, largest - divisor).Where(jump => gcds[jump] >= divisor)];
            if (pool.Length < free)
                continue;
            int[] chosen = [.. Enumerable.Range(0, free)];
            do
            {
                var jumps = new int[(degree + 1) / 2];
                // The last place keeps n/2 only if the degree is odd.
                jumps[^1] = order / 2;
                jumps[0] = divisor;
                for (var i = 0; i < free; i++)
                    jumps[i + 1] = pool[chosen[i]];
                yield return jumps;
            } while (Advance(chosen, pool.Length));
        }
    }

    // To the next ascending choice of positions below the count; false after the last.
    private static bool Advance(int[] chosen, int count)
    {
        var i = chosen.Length - 1;
        while (i >= 0 && chosen[i] == count - chosen.Length + i)
            i--;
        if (i < 0)
            return false;
        for (chosen[i++]++; i < chosen.Length; i++)
            chosen[i] = chosen[i - 1] + 1;
        return true;
    }

    private (int[] Diameters, long Work) Measure(int order, int[][] batch)
    {
        var diameters = new int[batch.Length];
        var work = new long[Math.Min(threads, batch.Length)];
        Parallel.For(0, work.Length, part =>
        {
            var (search, meter) = (_workspaces[part], WorkBudget.Unlimited);
            for (var i = batch.Length * part / work.Length; i < batch.Length * (part + 1) / work.Length; i++)
            {
                search.Run(order, batch[i], meter);
                diameters[i] = search.Reached == order ? search.Eccentricity : int.MaxValue;
            }
            work[part] = meter.Spent;
        });
        return (diameters, work.Sum());
    }
}
