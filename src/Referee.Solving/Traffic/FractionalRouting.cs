namespace Referee.Solving.Traffic;

/// <summary>
/// The best routing if paths could be split. Averaging over translations shows that only the totals of the jumps
/// matter, so this is a small packing problem, solved by the revised simplex method with lightest paths as its columns.
/// Its prices are the weights of the best counting bound. Rounding errors can only weaken that: the kernel recounts it.
/// </summary>
internal sealed class FractionalRouting
{
    private const int FinestWeight = 1 << 20;
    private const int CoarseWeights = 64;
    private const int PivotsPerJump = 30;
    private const double Tolerance = 1e-9;

    public FractionalRouting(SmallGroup group, int[]? distances, WorkBudget budget)
    {
        // A row for each jump, which is a step with its opposite; its column entry is the load on one of its arcs.
        var opposites = group.Opposites();
        int[] jumps = [.. Enumerable.Range(0, opposites.Length).Where(i => i <= opposites[i])];
        var k = jumps.Length;
        budget.Spend((long)k * k);
        double[][] inverse = [.. jumps.Select(row => jumps.Select(column => row == column ? 1.0 : 0).ToArray())];
        var basis = new LightestPaths?[k];
        var paths = Under([.. jumps.Select(_ => 1.0)]);
        var scale = (double)paths.Length / opposites.Length;
        var prices = new double[k];
        Best = paths;
        for (var pivots = 0; pivots < PivotsPerJump * k; pivots++)
        {
            budget.Spend((long)k * k);
            var slack = Array.FindIndex(prices, price => price < -Tolerance);
            double[] column =
                slack >= 0
                    ? [.. jumps.Select((_, row) => row == slack ? 1.0 : 0)]
                    : [.. jumps.Select(i => (paths.Uses[i] + paths.Uses[opposites[i]]) / 2 / scale)];
            if (slack < 0 && Dot(prices, column) > 1 - Tolerance)
                break;
            basis[Pivot(inverse, column)] = slack < 0 ? paths : null;
            prices = [.. jumps.Select((_, j) => inverse.Where((_, row) => basis[row] is not null).Sum(row => row[j]))];
            if (prices.All(price => price >= -Tolerance) && Average(paths = Under(prices)) > Average(Best))
                Best = paths;
        }
        Mixture =
        [
            .. basis.Zip(inverse).Where(row => row.First is not null).Select(row => (row.First!, row.Second.Sum())),
        ];

        LightestPaths Under(double[] weights)
        {
            var whole = Whole(weights);
            int[] ofSteps =
            [
                .. opposites.Select(
                    (back, i) => whole[Array.BinarySearch(jumps, Math.Min(i, back))] * (i == back ? 2 : 1)
                ),
            ];
            return new(group, ofSteps, distances, budget);
        }
    }

    /// <summary>The lightest paths under the weights that give the highest bound.</summary>
    public LightestPaths Best { get; }

    /// <summary>The paths that the fractional optimum mixes, each with its share.</summary>
    public IReadOnlyList<(LightestPaths Paths, double Share)> Mixture { get; }

    private static double Average(LightestPaths paths) =>
        (double)paths.Potentials.Sum() / paths.Weights.Sum(weight => (long)weight);

    private static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();

    // Brings a column into the basis and returns its row. Every capacity is 1, so a row's value is its sum.
    private static int Pivot(double[][] inverse, double[] column)
    {
        var entries = Array.ConvertAll(inverse, row => Dot(row, column));
        var leaving = Enumerable
            .Range(0, inverse.Length)
            .MinBy(r => entries[r] > Tolerance ? inverse[r].Sum() / entries[r] : double.MaxValue);
        var pivot = inverse[leaving] = Array.ConvertAll(inverse[leaving], x => x / entries[leaving]);
        for (var r = 0; r < inverse.Length; r++)
            if (r != leaving)
                for (var j = 0; j < pivot.Length; j++)
                    inverse[r][j] -= entries[r] * pivot[j];
        return leaving;
    }

    // Small whole numbers in the same proportions where there are any, since they keep the ties between paths.
    private static int[] Whole(double[] prices)
    {
        var top = prices.Max();
        var unit = Enumerable
            .Range(1, CoarseWeights)
            .FirstOrDefault(
                q => prices.All(price => Math.Abs(Math.IEEERemainder(price / top * q, 1)) < 1e-7),
                FinestWeight
            );
        return [.. prices.Select(price => (int)Math.Round(Math.Max(0, price / top) * unit))];
    }
}
