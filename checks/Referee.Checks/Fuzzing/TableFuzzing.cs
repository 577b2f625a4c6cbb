using System.Globalization;
using System.Text.RegularExpressions;
using Referee.Audit.Results;
using Referee.Documents.Tables;

namespace Referee.Checks.Fuzzing;

/// <summary>
/// Tables of circulants. Under a header that is intact, no row is lost, and each row that still has the plain form gets
/// the verdict that counting its walks gives it.
/// </summary>
public static class TableFuzzing
{
    private static readonly string[] Words =
        "C( ) ; , | \t \" ± . e # #N/A sep=; order jumps diameter mean s2 N(d) 1/2".Split(' ');

    // In a row, N stands for the order, S and T for the jumps, and D for the diameter.
    private static readonly (string Header, string Row)[] Layouts =
    [
        ("order,jumps,diameter", "N,S T,D"),
        ("N;s1;s2;Diameter (hops)", "N;S;T;D"),
        ("diameter\tsignature\tsource", "D\tC(N; S, T)\tsearch"),
        ("nodes s1 s2 diam", "N S T D"),
        ("graph,d", "C(N; S, T),D"),
        ("\"nodes\"|\"generators\"|\"diam\"", "N|\"S, T\"|D"),
    ];

    public static Test Tests => Group("Fuzzing", Fuzzer.Target("tables", Try));

    private static Fate Try(Input input)
    {
        var (header, form) = input.Pick(Layouts);
        var rows = string.Concat(Enumerable.Range(0, input.Between(1, 5)).Select(_ => $"{Row(input, form)}\n"));
        var text = input.Damaged($"{input.Pick("", "", "Best circulants\n\n", "# computed\n")}{header}\n{rows}", Words);
        var result = new TableAudit(Optimal: false, Work: 100_000, Jobs: 1).Run(input.Write("table.csv", text), new());
        Assert.NotEmpty(TableWording.Lines(result));

        var lines = Regex.Split(text, "\r\n|\r|\n");
        var isJudged = lines.ElementAtOrDefault(result.HeaderLine - 1) == header;
        // A quoted cell may hold line breaks, which this oracle does not follow.
        for (var at = result.HeaderLine; at < lines.Length && (isJudged &= lines[at].Count('"') % 2 == 0); at++)
            Judge(
                lines[at],
                form,
                result.Rows.SingleOrDefault(row => row.Line == at + 1),
                result.Unreadable.Any(row => row.Line == at + 1)
            );
        return result.Status != ExitStatus.Success ? Fate.Rejected
            : isJudged ? Fate.Confirmed
            : Fate.Unjudged;
    }

    private static void Judge(string line, string form, RowResult found, bool isUnreadable)
    {
        if (line.Any(char.IsAsciiDigit) && !line.Contains('#') && !line.Contains("s1") && !line.Contains('\u001A'))
            Assert.True(found is not null || isUnreadable, $"the row {line} was lost");
        var plain = Regex.Match(line, $"^{Regex.Replace(Regex.Escape(form), "[NSTD]", "(?<$0>[1-9][0-9]{0,2})")}$");
        if (!plain.Success || found is null)
            return;
        var isRight = Diameter(Number("N"), Number("S"), Number("T")) == Number("D");
        Assert.Equal(isRight ? RowVerdict.Correct : RowVerdict.Wrong, found.Verdict);

        int Number(string name) => int.Parse(plain.Groups[name].Value, CultureInfo.InvariantCulture);
    }

    private static string Row(Input input, string form)
    {
        var n = input.Between(7, 40);
        var jump = input.Between(2, n / 2);
        var diameter = Diameter(n, 1, jump) + (input.OneIn(10) ? 1 : 0);
        return form.Replace("N", $"{n}").Replace("S", "1").Replace("T", $"{jump}").Replace("D", $"{diameter}");
    }

    private static int? Diameter(int n, int s, int t)
    {
        HashSet<int> ball = [0];
        for (var radius = 0; radius <= n; radius++)
            if (ball.Count == n)
                return radius;
            else
                ball.UnionWith([
                    .. ball.SelectMany(v => new[] { s, t, -s, -t }.Select(step => ((v + step) % n + n) % n)),
                ]);
        return null;
    }
}
