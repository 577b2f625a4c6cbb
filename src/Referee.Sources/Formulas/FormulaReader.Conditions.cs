namespace Referee.Sources.Formulas;

// Definitions by cases, and their conditions in symbols or in simple words.
public sealed partial class FormulaReader
{
    private static bool OpensCondition(MathNode node) => node.Text is "if" or "for" or "when" or "whenever";

    private static bool IsDefault(MathNode node) => node.Text is "otherwise" or "else";

    private static bool IsProperty(MathNode node) => node.Text is "odd" or "even" or "prime";

    private static bool IsConditionWord(MathNode node) =>
        OpensCondition(node) || IsDefault(node) || IsProperty(node) || node.Text is "and" or "or" or "is" or "all";

    private static MathNode[] Unbracketed(MathNode[] nodes) =>
        nodes is [{ Text: "(" or "{" } group] ? group.Inside! : nodes;

    private Phrase Cases(MathNode table)
    {
        List<(string, Phrase)> cases = [];
        Phrase? otherwise = null;
        foreach (var (_, line) in MathNode.Split(table, table.Inside!, node => node.Text == MathNode.Row))
        {
            if (MathNode.Trimmed(line) is not [var first, ..] row)
                continue;
            if (otherwise is not null)
                throw first.Ambiguous("a case follows 'otherwise'");
            var end = Array.FindIndex(row, node => node.Text is "&" or "," || OpensCondition(node) || IsDefault(node));
            if (end < 0)
                throw first.Error("this case has no condition");
            var value = Expression(first, OnOneLine(MathNode.Trimmed(row[..end])));
            var condition = MathNode.Trimmed(row[end..]);
            if (condition is [var only] && IsDefault(only))
                otherwise = value;
            else
                cases.Add((Condition(row[end], condition), value));
        }
        return cases.Count > 0 ? Choice(cases, otherwise) : throw table.Error("there is no case with a condition here");
    }

    private static Phrase Choice(List<(string Condition, Phrase Value)> cases, Phrase? otherwise) =>
        new(
            string.Concat(cases.Select(row => $"if {row.Condition} then {row.Value.As(Grip.Sum)} else "))
                + (otherwise ?? Phrase.Undefined("no case of the formula applies")).Text,
            Grip.Choice
        );

    private string Condition(MathNode lead, MathNode[] written)
    {
        var nodes = OnOneLine([
            .. Unbracketed(written).SkipWhile(node => OpensCondition(node) || node.IsPunctuation || node.Text == "all"),
        ]);
        // The comma in ", and" or ", or" adds nothing.
        nodes =
        [
            .. nodes.Where(
                (node, i) => node.Text != "," || nodes.ElementAtOrDefault(i + 1)?.Text is not ("and" or "or")
            ),
        ];
        var parts = MathNode.Split(lead, nodes, node => node.Text is "," or "and" or "or");
        var alternatives = parts.Skip(1).Count(part => part.Lead.Text == "or");
        if (alternatives > 0 && alternatives < parts.Count - 1)
            throw nodes[0].Ambiguous("this condition mixes 'or' with 'and' or a comma");
        if (
            parts.Count(part => part.Nodes is [var _, { Text: "=" }, ..] && part.Nodes[0].Text == nodes[0].Text) > 1
            && alternatives == 0
        )
            throw nodes[0].Ambiguous("these values cannot hold together; write 'or'");
        return string.Join(alternatives > 0 ? " or " : " and ", parts.Select(part => Relation(part.Lead, part.Nodes)));
    }

    private string Relation(MathNode lead, MathNode[] nodes)
    {
        if (nodes is [.. var subject, var last] && IsProperty(last))
            return Property(last, subject is [.. var before, { Text: "is" }] ? before : subject);
        if (nodes is [var first, .. var rest] && IsProperty(first))
            return Property(first, rest);
        var sides = MathNode.Split(lead, nodes, node => node.IsComparison);
        if (sides.Count > 1)
            return Expression(sides[0]).As(Grip.Sum)
                + string.Concat(
                    sides
                        .Skip(1)
                        .Select(side =>
                            $" {(side.Lead.Text == "=" ? "==" : side.Lead.Text)} {Expression(side).As(Grip.Sum)}"
                        )
                );
        if (MathNode.Split(lead, nodes, node => node.Text is @"\equiv" or @"\nequiv") is [var left, var right])
        {
            var (value, modulus) = Residue(right.Lead, right.Nodes);
            var difference = Expression(left)
                .Plus("-", value)
                .Modulo(modulus ?? throw right.Lead.Ambiguous("this congruence has no modulus"));
            return $"{difference.Text} {(right.Lead.Text == @"\equiv" ? "==" : "!=")} 0";
        }
        if (MathNode.Split(lead, nodes, node => node.Text is @"\mid" or @"\nmid" or "|") is [var divisor, var multiple])
            return (multiple.Lead.Text == @"\nmid" ? "not " : "")
                + BuiltIn(multiple.Lead, "divides", Expression(divisor), Expression(multiple)).Text;
        throw (nodes.FirstOrDefault() ?? lead).Error("this cannot be read as a condition");
    }

    private string Property(MathNode word, MathNode[] subject)
    {
        var value = Expression(word, subject);
        return word.Text == "prime"
            ? BuiltIn(word, "is_prime", value).Text
            : $"{value.Modulo(new("2")).Text} == {(word.Text == "odd" ? 1 : 0)}";
    }

    // The right of a congruence, where the modulus applies to all that stands before it.
    private (Phrase Value, Phrase? Modulus) Residue(MathNode lead, MathNode[] nodes)
    {
        if (MathNode.Split(lead, nodes, node => node.Text is @"\pmod" or @"\bmod") is not [var value, var (mod, after)])
            return (Expression(lead, nodes), null);
        if (mod.Text == @"\bmod")
            return (Expression(value), Expression(mod, after));
        var rest = new MathCursor(mod, after);
        var modulus = mod.Inside is { } inside ? (mod, inside) : rest.Argument();
        return rest.IsAtEnd ? (Expression(value), Expression(modulus)) : throw rest.Unexpected();
    }
}
