namespace Referee.Sources.Formulas;

/// <summary>Takes the breaks and wide gaps out of a row of nodes.</summary>
internal static class Layout
{
    /// <summary>A gap beside an operator is layout. Anywhere else it separates two things, as a semicolon does.</summary>
    public static MathNode[] OnOneLine(MathNode[] nodes)
    {
        List<MathNode> line = [];
        foreach (var (lead, row) in MathNode.Split(new("", default), nodes, node => node.Text == MathNode.Row))
        {
            var isSeparate =
                MathNode.Trimmed(row) is [{ Text: "-" }, .. var rest] && Array.Exists(rest, node => node.IsEquality);
            if (isSeparate && line.Count > 0)
                line.Add(new(";", lead.At));
            line.AddRange(lead.Text == "" ? row : [lead, .. row]);
        }
        List<MathNode> joined = [];
        MathNode? gap = null;
        foreach (var node in line)
            if (node.IsGap)
                gap ??= node;
            else
            {
                if (gap is not null && joined is [.., { Text: "," } comma])
                    joined[^1] = comma with { Text = ";" };
                else if (gap is not null && joined is [.., var before] && !Joins(before) && !Joins(node))
                    joined.Add(new(";", gap.At));
                joined.Add(node);
                gap = null;
            }
        return [.. joined];
    }

    private static bool Joins(MathNode node) =>
        node.IsOperator || node.IsRelation || node.IsConditionWord || node.Text is "," or ";" or @"\pmod" or @"\bmod";
}
