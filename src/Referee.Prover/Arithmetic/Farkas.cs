namespace Referee.Prover;

/// <summary>A derived polynomial that is at least zero, or above zero.</summary>
internal sealed record Inequality(Derived Derived, bool IsStrict);

/// <summary>
/// Finds multipliers, none negative, under which inequalities add up to a contradiction. Each monomial counts as an
/// unknown of its own. It is the first phase of the simplex method, exact, with Bland's rule.
/// </summary>
internal static class Farkas
{
    public static Derived? Contradiction(IEnumerable<Inequality> given)
    {
        var rows = Useful([.. given]);
        if (rows.Count == 0)
            return null;
        // The monomials cancel; the constant plus a slack is 0; and the slack and the strict multipliers add up to 1.
        List<Fraction[]> table =
        [
            .. Monomials(rows)
                .Prepend(Monomial.One)
                .Select(monomial =>
                    (Fraction[])[.. rows.Select(row => row.Derived.Value[monomial]), monomial.Degree == 0 ? 1 : 0, 0]
                ),
            [.. rows.Select(row => (Fraction)(row.IsStrict ? 1 : 0)), 1, 1],
        ];
        return Solve(table) is { } multipliers
            ? multipliers
                .Where(pair => pair.Column < rows.Count && pair.Value.Sign > 0)
                .Aggregate(Derived.Bare(0), (sum, pair) => sum.Plus(pair.Value, rows[pair.Column].Derived))
            : null;
    }

    private static IEnumerable<Monomial> Monomials(List<Inequality> rows) =>
        rows.SelectMany(row => row.Derived.Value.Terms)
            .Select(term => term.Monomial)
            .Where(monomial => monomial.Degree > 0)
            .Distinct();

    // A monomial that occurs with one sign only cannot cancel, so its rows are of no use.
    private static List<Inequality> Useful(List<Inequality> rows)
    {
        rows.RemoveAll(row => row.Derived.Value.Constant?.Sign >= (row.IsStrict ? 1 : 0));
        while (true)
        {
            var signs = rows.SelectMany(row => row.Derived.Value.Terms)
                .Select(term => (term.Monomial, term.Coefficient.Sign))
                .ToHashSet();
            Meter.Tick(rows.Count + signs.Count);
            bool Cancels((Monomial Monomial, Fraction Coefficient) term) =>
                term.Monomial.Degree == 0 || signs.Contains((term.Monomial, -term.Coefficient.Sign));
            if (rows.RemoveAll(row => !row.Derived.Value.Terms.All(Cancels)) == 0)
                return rows;
        }
    }

    // Each row starts with an artificial basic variable; the objective row drives their sum to zero.
    private static IEnumerable<(int Column, Fraction Value)>? Solve(List<Fraction[]> table)
    {
        var (last, height) = (table[0].Length - 1, table.Count);
        var basic = Enumerable.Range(last, height).ToArray();
        table.Add([
            .. Enumerable
                .Range(0, last + 1)
                .Select(j =>
                    table.Select(row => row[j]).Where(x => x.Sign != 0).Aggregate((Fraction)0, (a, b) => a + b)
                ),
        ]);
        while (table[height][last].Sign > 0)
        {
            var column = Array.FindIndex(table[height], 0, last, cost => cost.Sign > 0);
            if (column < 0)
                return null;
            var leaving = Enumerable
                .Range(0, height)
                .Where(i => table[i][column].Sign > 0)
                .OrderBy(i => table[i][last] / table[i][column])
                .ThenBy(i => basic[i])
                .First();
            Pivot(table, leaving, column);
            basic[leaving] = column;
        }
        return basic.Select((column, i) => (column, table[i][last]));
    }

    private static void Pivot(List<Fraction[]> table, int leaving, int column)
    {
        var (pivot, scale) = (table[leaving], table[leaving][column]);
        var filled = Enumerable.Range(0, pivot.Length).Where(j => pivot[j].Sign != 0).ToList();
        filled.ForEach(j => pivot[j] /= scale);
        foreach (var row in table.Where(row => row != pivot && row[column].Sign != 0))
        {
            var factor = -row[column];
            filled.ForEach(j => row[j] += factor * pivot[j]);
        }
    }
}
