using System.Globalization;
using Referee.Algebra;
using Referee.Foundation;
using Referee.Networks;
using Referee.Oracles;
using Referee.Sources.Tables;

namespace Referee.Documents.Tables;

/// <summary>Re-computes one row of a table. No row is called wrong until the oracle has found the same distances.</summary>
/// <param name="Result">The verdict on the printed figures.</param>
/// <param name="Order">The order of the row's graph.</param>
/// <param name="Jumps">Its distinct jumps, from 1 to half the order.</param>
/// <param name="Degree">Its degree.</param>
/// <param name="Diameter">Its true diameter; null if it has none, or if the budget ran out.</param>
internal sealed record RowAudit(RowResult Result, int Order, int[] Jumps, int Degree, int? Diameter)
{
    private const int ShownPlaces = 6;

    public static RowAudit Of(TableRow row, CirculantSearch search, WorkBudget budget)
    {
        var graph = Circulant.Of(row.Order, [.. row.Jumps.Select(jump => (long)jump)]);
        int[] jumps = [.. graph.Jumps.Select(jump => (int)jump)];
        var result = new RowResult(row.Line, Signature(row.Order, row.Jumps), RowVerdict.Undecided, null, null, []);
        try
        {
            if (row.Order > Limits.SearchOrder)
                throw new BudgetExceededException($"the order is past the limit of {Limits.SearchOrder:N0}");
            search.Run(row.Order, jumps, budget);
            var isConnected = search.Reached == row.Order;
            var mean = Rational.Of(search.DistanceSum, row.Order - 1);
            List<string> faults = isConnected ? [.. Faults(row, search, mean)] : ["the graph is not connected"];
            if (faults.Count > 0)
                Confirm(row.Order, row.Jumps, search);
            result = result with
            {
                Verdict = faults.Count > 0 ? RowVerdict.Wrong : RowVerdict.Correct,
                Diameter = isConnected ? $"{search.Eccentricity}" : null,
                Mean = isConnected ? $"{mean}" : null,
                SinglePrecision =
                    isConnected
                    && row.Mean is { } printed
                    && !printed.IsRoundingOf(mean)
                    && printed.IsSinglePrecisionOf(mean),
                Findings = faults,
            };
            return new(result, row.Order, jumps, graph.Degree, isConnected ? search.Eccentricity : null);
        }
        catch (BudgetExceededException stop)
        {
            return new(result with { Findings = [stop.Message] }, row.Order, jumps, graph.Degree, null);
        }
    }

    public static string Signature(int order, IEnumerable<int> jumps) => $"C({order}; {string.Join(", ", jumps)})";

    /// <summary>Has the oracle repeat the last search of a workspace.</summary>
    /// <exception cref="BudgetExceededException">The graph is too large for the oracle.</exception>
    public static void Confirm(int order, IReadOnlyList<int> jumps, CirculantSearch search)
    {
        if (order > Limits.StoredOrder)
            throw new BudgetExceededException(
                $"the row seems wrong, but past {Limits.StoredOrder:N0} vertices the oracle cannot confirm it"
            );
        var distances = Distances.From(OracleGraph.Circulant(order, jumps.Select(jump => (long)jump)), 0);
        var spheres = distances
            .Where(distance => distance >= 0)
            .CountBy(distance => distance)
            .OrderBy(sphere => sphere.Key);
        if (!search.Spheres.SequenceEqual([.. spheres.Select(sphere => (long)sphere.Value)]))
            throw new InternalErrorException($"the search and the oracle disagree on {Signature(order, jumps)}");
    }

    private static IEnumerable<string> Faults(TableRow row, CirculantSearch search, Rational mean)
    {
        if (row.StatedOrder is { } order && order != row.Order)
            yield return $"the order is {row.Order}, not {order}";
        if (row.Diameter is { } diameter && diameter != search.Eccentricity)
            yield return $"the diameter is {search.Eccentricity}, not {diameter}";
        if (row.Mean is not { } printed || printed.IsRoundingOf(mean) || printed.IsSinglePrecisionOf(mean))
            yield break;
        var overOrder = Rational.Of(search.DistanceSum, row.Order);
        var hint =
            printed.IsTruncationOf(mean) ? " (right if truncated, not rounded)"
            : printed.IsRoundingOf(overOrder) || printed.IsSinglePrecisionOf(overOrder)
                ? " (right if divided by N, not N - 1)"
            : printed.IsTruncationOf(overOrder) ? " (right if divided by N, not N - 1, and truncated)"
            : "";
        yield return $"the mean distance is {Shown(mean, Math.Max(ShownPlaces, printed.Text.Length))}, not {printed.Text}{hint}";
    }

    private static string Shown(Rational mean, int places)
    {
        if (mean.IsInteger)
            return $"{mean}";
        var scaled = mean * BigInteger.Pow(10, places);
        var digits = scaled.Floor().ToString(CultureInfo.InvariantCulture);
        var text = digits.Insert(digits.Length - places, ".");
        return $"{mean} = {(scaled.IsInteger ? text.TrimEnd('0') : $"{text}...")}";
    }
}
