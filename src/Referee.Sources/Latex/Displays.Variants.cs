namespace Referee.Sources.Latex;

/// <summary>The displays of packages, whose arguments hold a part of the formula or its label.</summary>
internal sealed partial class Displays
{
    // Stands between the argument of numcases and its first case.
    private const string CasesMark = @"\the cases";

    /// <summary>Takes the arguments of a display, and puts back what belongs to its rows.</summary>
    /// <returns>The environment that it numbers like, and the text that stands to the left of all its rows.</returns>
    private (string Kind, List<TexToken> Left) TakeArguments(TexToken start, string environment)
    {
        var name = environment.TrimEnd('*');
        if (AlignedWithColumns.Contains(name))
            (_, _) = (_input.Optional(start), _input.Argument(start));
        else if (Cases.Contains(name))
            _input.Insert(start, [.. _input.Argument(start), start.As(CasesMark)]);
        else if (name == "dmath" && new Options(_input.Optional(start)).Label is { } label)
            _input.Insert(start, start.As(@"\label").WithName(label));
        else if (name == "empheq")
        {
            var left = new Options(_input.Optional(start))["left"] ?? [];
            // A lone brace says nothing, but after "D = {" a row is no formula by itself.
            var isPartOfFormula = left.Exists(token => token.Text is [var symbol] && !"{} ".Contains(symbol));
            return (expander.Name(start).Split('=')[0].Trim(), isPartOfFormula ? left : []);
        }
        return (environment, []);
    }

    /// <summary>The numbered cases as one formula with <c>cases</c>, since none of them is a formula alone.</summary>
    private static Row AsCases(List<Row> rows)
    {
        var start = rows[0].Start;
        var whole = new Row(start);
        var left = rows[0].Tokens.FindIndex(token => token.Text == CasesMark);
        whole.Tokens.AddRange([.. rows[0].Tokens.Take(left), .. start.As(@"\begin").WithName("cases")]);
        foreach (var (index, row) in rows.Index())
        {
            var cells = index == 0 ? row.Tokens[(left + 1)..] : [row.Start, .. row.Tokens];
            // The second column is text.
            var condition = cells.FindLastIndex(token => token.Text == "&") + 1;
            whole.Tokens.AddRange(
                condition == 0
                    ? cells
                    : [.. cells[..condition], start.As(@"\text"), start.As("{"), .. cells[condition..], start.As("}")]
            );
        }
        whole.Tokens.AddRange(start.As(@"\end").WithName("cases"));
        return whole;
    }
}
