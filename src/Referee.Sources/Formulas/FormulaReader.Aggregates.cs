using System.Text.RegularExpressions;

namespace Referee.Sources.Formulas;

// Sums, products, minima and maxima over an index.
public sealed partial class FormulaReader
{
    private Phrase Aggregate(MathCursor row)
    {
        var sign = row.Take();
        (MathNode Lead, MathNode[] Nodes)? below = null,
            above = null;
        for (var script = 0; script < 2; script++)
            if (below is null && row.Accept("_"))
                below = row.Argument();
            else if (above is null && row.Accept("^"))
                above = row.Script();
        var (index, domain) = Range(below ?? throw NoRange(sign), above) ?? throw NoRange(sign);
        var (opening, second) = (row.Current, row.Peek(1));
        _indices.Add(index);
        var (term, lastFactor) = Product(row);
        _indices.RemoveAt(_indices.Count - 1);
        var isEnclosed = opening.IsBracket && ReferenceEquals(row.Current, second);
        var goesOn = row.Current.Text is "+" or "-" && !isEnclosed && row.Peek(1).Text is not (@"\sum" or @"\prod");
        // A constant factor can be moved out of a sum, but not out of the others.
        var endsInConstant =
            sign.Text != @"\sum"
            && term != lastFactor
            && !Identifiers().Matches(lastFactor.Text).Any(name => name.Value == index);
        if (goesOn || endsInConstant || row.Current.Text == @"\bmod")
            throw sign.Ambiguous($"it is unclear where this '{sign.Text}' ends; add brackets");
        var word = sign.Text switch
        {
            @"\sum" => "sum",
            @"\prod" => "product",
            var extreme => extreme,
        };
        return new($"{word}({index} in {domain}: {term.Text})");
    }

    private (string Index, string Domain)? Range(
        (MathNode Lead, MathNode[] Nodes) below,
        (MathNode Lead, MathNode[] Nodes)? above
    )
    {
        var parts = MathNode.Split(below.Lead, below.Nodes, node =>
            node.IsComparison || node.Text is @"\in" or @"\mid" or "|"
        );
        var position = parts.Count == 3 ? 1 : 0;
        if (parts[position].Nodes is not [var letter] || Notation.NamesOf(letter) is not [var index, ..])
            return null;
        var domain = (parts, above) switch
        {
            ([_, { Lead.Text: "=" } from], { } to) => Between(Expression(from), Expression(to)),
            ([_, { Lead.Text: @"\in" } list], null) => Expression(list).Text,
            ([_, { Lead.Text: @"\mid" or "|" } multiple], null) => BuiltIn(
                multiple.Lead,
                "divisors",
                Expression(multiple)
            ).Text,
            ([var from, { Lead.Text: "<" or "<=" } middle, { Lead.Text: "<" or "<=" } to], null) => Between(
                Bound(middle.Lead, Expression(from), "floor", "+"),
                Bound(to.Lead, Expression(to), "ceil", "-")
            ),
            _ => null,
        };
        return domain is null ? null : (index, domain);
    }

    private Phrase Bound(MathNode relation, Phrase limit, string rounding, string inward) =>
        relation.Text == "<=" ? limit : BuiltIn(relation, rounding, limit).Plus(inward, new("1"));

    private static string Between(Phrase from, Phrase to) => $"{from.As(Grip.Sum)}..{to.As(Grip.Sum)}";

    private static InputException NoRange(MathNode sign) =>
        sign.Ambiguous(
            $@"the range of this '{sign.Text}' is not stated as _{{i=a}}^{{b}}, _{{a \le i \le b}}, _{{d \mid n}} or _{{x \in S}}"
        );

    [GeneratedRegex(@"[\w']+")]
    private static partial Regex Identifiers();
}
