using Referee.Sources.Latex;

namespace Referee.Sources.Formulas;

/// <summary>
/// Turns an equation into text of the claim language. It never guesses: what a reader could take in two ways is
/// refused. This part finds the right-hand side.
/// </summary>
public sealed partial class FormulaReader
{
    private readonly FormulaScope _scope;

    private FormulaReader(FormulaScope scope) => _scope = scope;

    /// <summary>The last right-hand side of an equation that has at least one token, or the whole of a bare expression.</summary>
    /// <exception cref="InputException">The place in the manuscript that cannot be read, and why.</exception>
    public static string Read(IReadOnlyList<TexToken> equation, FormulaScope scope) =>
        new FormulaReader(scope).Equation(new("", equation[0]), MathTree.Of(equation)).Text;

    private Phrase Equation(MathNode start, MathNode[] all)
    {
        var nodes = OnOneLine(MathNode.Trimmed(all));
        var end = Array.FindIndex(nodes, node => node.Text is "," or ";" || OpensCondition(node));
        if (end < 0)
            return RightHandSide(start, nodes);
        var proviso = Unbracketed(MathNode.Trimmed(nodes[end..]));
        if (!Array.Exists(proviso, OpensCondition) && Array.Find(proviso, node => node.IsEquality) is { } second)
            throw second.Ambiguous("this label covers more than one equation; give each a label of its own");
        return Choice([(Condition(nodes[end], proviso), RightHandSide(start, nodes[..end]))], null);
    }

    private Phrase RightHandSide(MathNode start, MathNode[] nodes)
    {
        var sides = MathNode.Split(start, nodes, node => node.IsEquality || node.IsComparison);
        if (sides.Skip(2).Select(side => side.Lead).FirstOrDefault(lead => !lead.IsEquality) is { } inequality)
            throw inequality.Ambiguous("a chain with an inequality inside it has no one right-hand side");
        if (
            sides.Skip(1).SkipLast(1).Select(side => Joint(side.Nodes)).FirstOrDefault(node => node is not null) is
            { } joint
        )
            throw joint.Ambiguous($"'{joint.Text}' joins several statements; give each a label of its own");
        var (relation, last) = sides[^1];
        if (relation.Text != @"\equiv" && !Array.Exists(last, node => node.Text == @"\pmod"))
            return Expression(relation, last);
        var (value, modulus) = Residue(relation, last);
        return modulus is null ? value : value.Modulo(modulus);
    }

    // What shows that the middle of a chain is the end of one statement and the start of another.
    private static MathNode? Joint(MathNode[] side) =>
        side.Where(
                (node, i) =>
                    node.IsWord
                        ? IsConditionWord(node)
                            || side.ElementAtOrDefault(i + 1) is not ({ Inside: not null } or { Text: "_" or "^" })
                        : node.Text is @"\iff" or @"\implies" or @"\forall" or @"\exists" or ":"
                            || node.Text.EndsWith("arrow", StringComparison.Ordinal)
            )
            .FirstOrDefault();

    // A break or a wide gap beside an operator is layout. Anywhere else it separates two things, as a comma does.
    private static MathNode[] OnOneLine(MathNode[] nodes)
    {
        List<MathNode> line = [];
        foreach (var (lead, row) in MathNode.Split(new("", default), nodes, node => node.Text == MathNode.Row))
        {
            var isSeparate =
                MathNode.Trimmed(row) is [{ Text: "-" }, .. var rest] && Array.Exists(rest, node => node.IsEquality);
            if (isSeparate && line.Count > 0)
                line.Add(new(",", lead.At));
            line.AddRange(lead.Text == "" ? row : [lead, .. row]);
        }
        List<MathNode> joined = [];
        MathNode? gap = null;
        foreach (var node in line)
            if (node.Text is "&" or @"\quad" or MathNode.Row)
                gap ??= node;
            else
            {
                if (gap is not null && joined is [.., var before] && !Joins(before) && !Joins(node))
                    joined.Add(new(",", gap.At));
                joined.Add(node);
                gap = null;
            }
        return [.. joined];

        static bool Joins(MathNode node) =>
            node.IsOperator
            || node.IsEquality
            || node.IsComparison
            || IsConditionWord(node)
            || node.Text is "," or @"\pmod" or @"\bmod";
    }
}
