namespace Referee.Sources.Latex;

/// <summary>Reads displayed formulas into rows, and numbers them.</summary>
/// <param name="run">Carries out a definition or a counter command, and says whether the token was one.</param>
internal sealed partial class Displays(
    Expander expander,
    MacroTable macros,
    Counters counters,
    Outline outline,
    Func<TexToken, bool> run
)
{
    private static readonly string[] Single = ["equation", "multline", "displaymath", "dmath"];
    private static readonly string[] Aligned = ["align", "flalign", "eqnarray", "gather"];
    private static readonly string[] AlignedWithColumns = ["alignat", "xalignat", "IEEEeqnarray"];
    private static readonly string[] Cases = ["numcases", "subnumcases"];
    private static readonly HashSet<string> All = [.. Single, .. Aligned, .. AlignedWithColumns, .. Cases, "empheq"];

    private readonly TexInput _input = expander.Input;

    public static bool IsDisplay(string environment) => All.Contains(environment.TrimEnd('*'));

    /// <param name="closing">The token that ends the display, if no <c>\end</c> does.</param>
    /// <returns>The rows of its formulas.</returns>
    public List<Row> Read(TexToken start, string environment, string? closing = null)
    {
        var (kind, left) = TakeArguments(start, environment);
        macros.OpenGroup(start);
        expander.InDisplay = true;
        var rows = Rows(start, environment, kind, closing);
        expander.InDisplay = false;
        macros.CloseGroup();
        _input.Charge(start, (long)left.Count * rows.Count);
        rows.ForEach(row => row.Tokens.InsertRange(0, left));
        var formulas = Cases.Contains(kind) ? [AsCases(rows)] : rows;
        foreach (var (index, row) in rows.Index())
            row.Labels.ForEach(label => outline.Rows[label] = (formulas, Math.Min(index, formulas.Count - 1)));
        AddItems(start, environment, rows);
        return formulas;
    }

    // A label on an unnumbered row prints the next number. Where none follows, it still marks a formula.
    private void AddItems(TexToken start, string environment, List<Row> rows)
    {
        var lastNumbered = rows.FindLastIndex(row => row.IsNumbered);
        List<string> labels = [];
        foreach (var (index, row) in rows.Index())
        {
            labels.AddRange(row.Labels);
            if (!row.IsNumbered && (index < lastNumbered || labels.Count == 0))
                continue;
            var place = index == 0 ? start : row.Tokens.FirstOrDefault(token => token.Text != " ", row.Start);
            outline.Items.Add(ManuscriptItem.Equation(environment, row.Number ?? "", labels, place));
            labels = [];
        }
    }

    /// <param name="kind">The environment that it numbers like.</param>
    private List<Row> Rows(TexToken start, string environment, string kind, string? closing)
    {
        var counts = kind != "displaymath" && !kind.EndsWith('*');
        var splits = !Single.Contains(kind.TrimEnd('*'));
        List<Row> rows = [new(start) { Counts = counts }];
        for (int depth = 0, length = 0; ; length++)
        {
            if (length > Limits.DisplayTokens)
                throw start.Error($"this {environment} is longer than the limit of {Limits.DisplayTokens:N0} tokens");
            var token = expander.Next() ?? throw start.Error($"this {environment} is never closed");
            if (depth == 0 && token.Text == closing && (closing != "$" || _input.Accept("$", afterBlanks: false)))
                break;
            if (token.Text is @"\begin" or @"\end")
            {
                _input.Ledger.Settle(token);
                var (name, begins) = (expander.Name(token), token.Text == @"\begin");
                if (!begins && name == environment)
                    break;
                if (expander.TryExpandEnvironment(token, name))
                    continue;
                if ((depth += begins ? 1 : -1) < 0)
                    throw start.Error($@"this {environment} is ended by \end{{{name}}}");
                rows[^1].Tokens.AddRange(token.WithName(name));
            }
            else if (token.Text is @"\\" or @"\cr" && splits && depth == 0)
            {
                // Only LaTeX's own eqnarray looks past a blank for the row's extra space.
                var afterBlanks = environment.StartsWith("eqnarray", StringComparison.Ordinal);
                _input.Accept("*", afterBlanks);
                _input.Optional(token, afterBlanks);
                Number(rows, kind);
                rows.Add(new(token) { Counts = counts });
                if (rows.Count > Limits.DisplayRows)
                    throw start.Error($"this {environment} has more rows than the limit of {Limits.DisplayRows:N0}");
            }
            else if (!TryMark(token, rows[^1]) && !run(token))
            {
                depth += TexInput.BraceChange(token);
                rows[^1].Tokens.Add(token);
            }
            if (depth > Limits.TexNesting)
                throw TexInput.TooDeep(token);
        }
        Number(rows, kind);
        return rows;
    }

    /// <summary>Numbers the last of the rows.</summary>
    private void Number(List<Row> rows, string kind)
    {
        var row = rows[^1];
        if (row is not { Counts: true, Number: null })
            return;
        int? letter = kind == "subnumcases" ? rows.Count(above => above.Counts && above.IsNumbered) : null;
        if (letter is null or 0)
            counters.Step(row.Start, "equation");
        row.Number = $"{expander.The(row.Start, "equation")}{(char?)('a' + letter)}";
    }

    private bool TryMark(TexToken token, Row row)
    {
        switch (token.Text)
        {
            case @"\label":
                row.Labels.Add(expander.Label(token));
                outline.AddLabel(row.Labels[^1], token);
                break;
            case @"\nonumber" or @"\notag" or @"\IEEEnonumber":
                row.Counts = false;
                break;
            case @"\IEEEyesnumber":
                row.Counts = true;
                break;
            case @"\tag":
                _input.Accept("*");
                row.Number = expander.Printed(token);
                break;
            case @"\eqno" or @"\leqno":
                if (_input.Accept("("))
                    _input.Insert(token, [token.As("{"), .. _input.Until(token, [")"]), token.As("}")]);
                row.Number = expander.Printed(token).Trim('(', ')');
                break;
            case @"\intertext" or @"\shortintertext" or @"\noalign":
                _input.Argument(token);
                break;
            case @"\begingroup":
                macros.OpenGroup(token);
                break;
            case @"\endgroup":
                macros.CloseGroup();
                break;
            default:
                return token.Text is @"\relax" or @"\qedhere" or @"\par" || Expander.Left(token) is not null;
        }
        return true;
    }
}
