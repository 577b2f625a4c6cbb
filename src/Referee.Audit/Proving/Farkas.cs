using Referee.Kernel;

namespace Referee.Audit.Proving;

/// <summary>A derived polynomial that is at least zero, or above zero.</summary>
internal sealed record Inequality(Derived Derived, bool IsStrict);

/// <summary>
/// Finds multipliers, none negative, under which inequalities add up to a contradiction. Each monomial counts as an
/// unknown of its own. It is the first phase of the simplex method, exact, with Bland's rule.
/// </summary>
internal static class Farkas
{
    public static Derived? Contradiction(IEnumerable<Inequality> given, NormalForms forms)
    {
        var rows = Useful([.. given]);
        if (rows.Count == 0)
            return null;
        // The monomials cancel; the constant plus a slack is 0; and the slack and the strict multipliers add up to 1.
        List<Fraction[]> table =
        [
            .. Monomials(rows)
                .Prepend("")
                .Select(monomial =>
                    (Fraction[])[.. rows.Select(row => row.Derived.Value[monomial]), monomial == "" ? 1 : 0, 0]
                ),
            [.. rows.Select(row => (Fraction)(row.IsStrict ? 1 : 0)), 1, 1],
        ];
        return Solve(table, forms) is { } multipliers
            ? multipliers
                .Where(pair => pair.Column < rows.Count && pair.Value.Top.Sign > 0)
                .Aggregate(Derived.Bare(0), (sum, pair) => sum.Plus(pair.Value, rows[pair.Column].Derived, forms))
            : null;
    }

    private static IEnumerable<string> Monomials(List<Inequality> rows) =>
        rows.SelectMany(row => row.Derived.Value.Terms)
            .Select(term => term.Monomial)
            .Where(monomial => monomial != "")
            .Distinct();

    // A monomial that occurs with one sign only cannot cancel, so its rows are of no use.
    private static List<Inequality> Useful(List<Inequality> rows)
    {
        rows.RemoveAll(row => row.Derived.Value.Constant?.Top.Sign >= (row.IsStrict ? 1 : 0));
        HashSet<(string, int)> signs;
        do signs =
        [
            .. rows.SelectMany(row => row.Derived.Value.Terms)
                .Select(term => (term.Monomial, term.Coefficient.Top.Sign)),
        ];
        while (
            rows.RemoveAll(row =>
                row.Derived.Value.Terms.Any(t =>
                    t.Monomial != "" && !signs.Contains((t.Monomial, -t.Coefficient.Top.Sign))
                )
            ) > 0
        );
        return rows;
    }

    // Each row starts with an artificial basic variable; the objective row drives their sum to zero.
    private static IEnumerable<(int Column, Fraction Value)>? Solve(List<Fraction[]> table, NormalForms forms)
    {
        var (last, height) = (table[0].Length - 1, table.Count);
        var basic = Enumerable.Range(last, height).ToArray();
        table.Add([
            .. Enumerable
                .Range(0, last + 1)
                .Select(j =>
                    table.Select(row => row[j]).Where(x => !x.Top.IsZero).Aggregate((Fraction)0, (a, b) => a + b)
                ),
        ]);
        while (table[height][last].Top.Sign > 0)
        {
            var column = Array.FindIndex(table[height], 0, last, cost => cost.Top.Sign > 0);
            if (column < 0)
                return null;
            var leaving = Enumerable
                .Range(0, height)
                .Where(i => table[i][column].Top.Sign > 0)
                .OrderBy(i => table[i][last] / table[i][column], Comparer<Fraction>.Create((a, b) => (a - b).Top.Sign))
                .ThenBy(i => basic[i])
                .First();
            Pivot(table, leaving, column, forms);
            basic[leaving] = column;
        }
        return basic.Select((column, i) => (column, table[i][last]));
    }

    private static void Pivot(List<Fraction[]> table, int leaving, int column, NormalForms forms)
    {
        var (pivot, scale) = (table[leaving], table[leaving][column]);
        var filled = Enumerable.Range(0, pivot.Length).Where(j => !pivot[j].Top.IsZero).ToList();
        filled.ForEach(j => pivot[j] /= scale);
        foreach (var row in table.Where(row => row != pivot && !row[column].Top.IsZero))
        {
            var factor = 0 - row[column];
            forms.Spend(1 + filled.Count / 2);
            filled.ForEach(j => row[j] += factor * pivot[j]);
        }
    }
}
