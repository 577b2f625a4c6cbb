namespace Referee.Sources.Latex;

/// <summary>Reads displayed formulas into rows, and numbers them.</summary>
/// <param name="run">Carries out a definition or a counter command, and says whether the token was one.</param>
internal sealed class Displays(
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

    private readonly TexInput _input = expander.Input;

    public static bool IsDisplay(string environment) =>
        environment.TrimEnd('*') is var name
        && (Single.Contains(name) || Aligned.Contains(name) || AlignedWithColumns.Contains(name));

    /// <param name="closing">The token that ends the display, if no <c>\end</c> does.</param>
    /// <returns>Its rows.</returns>
    public List<Row> Read(TexToken start, string environment, string? closing = null)
    {
        if (AlignedWithColumns.Contains(environment.TrimEnd('*')))
            _input.Argument(start);
        macros.OpenGroup(start);
        expander.InDisplay = true;
        var rows = Rows(start, environment, closing);
        expander.InDisplay = false;
        // A label on an unnumbered row prints the next number, but the formula that it marks is its own row's.
        List<string> labels = [];
        foreach (var (index, row) in rows.Index())
        {
            labels.AddRange(row.Labels);
            foreach (var label in row.Labels)
                outline.Rows[label] = (rows, index);
            if (row.Number is not { } number)
                continue;
            var place = index == 0 ? start : row.Tokens.FirstOrDefault(token => token.Text != " ", row.Start);
            outline.Items.Add(new(ItemKind.Equation, environment, "Equation", number, labels, place.File, place.Line));
            labels = [];
        }
        macros.CloseGroup();
        return rows;
    }

    private List<Row> Rows(TexToken start, string environment, string? closing)
    {
        var counts = environment != "displaymath" && !environment.EndsWith('*');
        var splits = !Single.Contains(environment.TrimEnd('*'));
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
                var (name, begins) = (expander.Name(token), token.Text == @"\begin");
                if (!begins && name == environment)
                    break;
                if (macros.TryExpandEnvironment(token, name, _input))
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
                Number(rows[^1]);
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
        Number(rows[^1]);
        return rows;
    }

    private void Number(Row row)
    {
        if (row is not { Counts: true, Number: null })
            return;
        counters.Step(row.Start, "equation");
        row.Number = expander.The(row.Start, "equation");
    }

    private bool TryMark(TexToken token, Row row)
    {
        switch (token.Text)
        {
            case @"\label":
                _input.Optional(token);
                row.Labels.Add(expander.Name(token));
                outline.AddLabel(row.Labels[^1], token);
                break;
            case @"\nonumber" or @"\notag" or @"\IEEEnonumber":
                row.Counts = false;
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
                return token.Text is @"\relax" or @"\qedhere" or @"\par";
        }
        return true;
    }
}
