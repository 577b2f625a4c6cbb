using System.Text.RegularExpressions;
using Referee.Sources.Csv;

namespace Referee.Sources.Tables;

/// <summary>A cell that names a circulant: a signature such as C(37; 1, 5, 8) or C_37(1, 5, 8), or a list of jumps.</summary>
/// <param name="Order">The order, if the cell is a signature.</param>
/// <param name="Jumps">The jumps as they are printed.</param>
internal sealed partial record GraphCell(int? Order, int[] Jumps)
{
    /// <exception cref="InputException">The cell is neither.</exception>
    public static GraphCell Read(CsvTable rows, int column, bool mustBeSignature)
    {
        var text = $"{rows.Cell(column)}";
        var signature = Signature().Match(text);
        if (!signature.Success && (mustBeSignature || text == ""))
            throw rows.Error(column, text, text == "" ? "is empty" : "is not a signature such as C(37; 1, 5, 8)");
        var list = signature.Success ? signature.Groups["jumps"].Value : text;
        var items = Separator()
            .Split(list.Trim() is ['[' or '{' or '(', .. var inside, ']' or '}' or ')'] ? inside.Trim() : list.Trim());
        if (items.Any(item => item is "" or ['0', >= '0' and <= '9', ..]) && items.Length > 1)
            throw rows.Error(column, text, "is not a list of jumps such as 1, 5, 8");
        return new(
            signature.Success ? rows.Integer(column, signature.Groups["order"].ValueSpan) : null,
            [.. items.Select(item => rows.Integer(column, item.TrimStart('±')))]
        );
    }

    /// <summary>Quotes the signatures and bracketed lists that stand bare, as they may have the file's separator in them.</summary>
    public static string Quoted(string table) =>
        Bare().Replace(table, match => match.Value[0] == '"' ? match.Value : $"\"{match.Value}\"");

    [GeneratedRegex(
        @"\A(?:(?:C|TL|G|Circulant)\s*(?:\(\s*(?<order>[0-9]+)\s*[;,:]|_?\{?(?<order>[0-9]+)\}?\s*\()|\((?<order>[0-9]+);(?=[^;]*\z))(?<jumps>[^()]*)\)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Signature();

    [GeneratedRegex(@"\s*[,;]\s*|\s+")]
    private static partial Regex Separator();

    [GeneratedRegex(
        @"""[^""\n]*""|(?<=^|[,;\t|] ?)(?:[A-Za-z]{1,9}[_{}0-9]{0,13} ?\([-0-9 ,;:±\[\]{}]*\)|[\[{(][-0-9 ,;±]*[\]})])(?= ?(?:[,;\t|]|$))",
        RegexOptions.Multiline
    )]
    private static partial Regex Bare();
}
