using System.Text.RegularExpressions;
using Referee.Sources.Csv;

namespace Referee.Sources.Tables;

/// <summary>A cell that names a circulant: a signature such as C(37; 1, 5, 8) or C_37(1, 5, 8), or a list of jumps.</summary>
/// <param name="Order">The order, if the cell is a signature.</param>
/// <param name="Jumps">The jumps as they are printed.</param>
internal sealed partial record GraphCell(int? Order, int[] Jumps)
{
    /// <param name="orderMark">The mark that parts the thousands in the row's column of orders, if any does.</param>
    /// <exception cref="InputException">The cell is neither, or could be read in two ways.</exception>
    public static GraphCell Read(CsvTable rows, int column, bool mustBeSignature, char? orderMark)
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
        int[] jumps = [.. items.Select(item => rows.Integer(column, item.TrimStart('±')))];
        // A signature has no fraction in it, so a mark in its order parts thousands.
        var printedOrder = signature.Groups["order"].Value;
        int? order = signature.Success
            ? rows.Integer(column, string.Concat(printedOrder.Where(char.IsAsciiDigit)))
            : null;
        var orderIsCut = order < jumps[0] && CutOrder().IsMatch(text);
        if (orderIsCut || HasGroupedJump(list, ColumnNotation.GroupMark(printedOrder) ?? orderMark))
            throw rows.Error(column, text, "is ambiguous; write its numbers without thousands separators");
        return new(order, jumps);
    }

    /// <summary>Whether a cell is a signature or a list, and so more than a number that could be a piece of one.</summary>
    public static bool IsWhole(string cell) =>
        cell.Any(char.IsAsciiDigit) && cell.Any(letter => Separates(letter) || letter is '(' or '[' or '{');

    public static bool Separates(char letter) => letter is ',' or ';' || char.IsWhiteSpace(letter);

    // In "1, 1,201" the order's mark stands before three digits, and something else separates jumps.
    private static bool HasGroupedJump(string list, char? orderMark)
    {
        var gaps = Gap().Matches(list).ToLookup(gap => gap.Value == $"{orderMark}");
        return gaps[true].Any(gap => gap.Groups["three"].Success) && gaps[false].Any();
    }

    /// <summary>Quotes the signatures and bracketed lists that stand bare, as they may have the file's separator in them.</summary>
    public static string Quoted(string table) =>
        Bare().Replace(table, match => match.Value[0] == '"' ? match.Value : $"\"{match.Value}\"");

    [GeneratedRegex(
        @"\A(?:(?:C|TL|G|Circulant)\s*(?:\(\s*(?:(?<order>[1-9][0-9]{0,2}(?:[,.'\s][0-9]{3})+)\s*[;:]|(?<order>[0-9]+)\s*[;,:])|_?\{?(?<order>[0-9]+)\}?\s*\()|\((?<order>[0-9]+);(?=[^;]*\z))(?<jumps>[^()]*)\)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Signature();

    [GeneratedRegex(@"\s*[,;]\s*|\s+")]
    private static partial Regex Separator();

    [GeneratedRegex(@"(?<=[0-9])[,;\s]+(?=(?<three>[0-9]{3}(?![0-9]))|[-±0-9])")]
    private static partial Regex Gap();

    // As in C(2,401, 1, 49).
    [GeneratedRegex(@"\A[^(]*\(\s*[0-9]{1,3},[0-9]{3}(?![0-9])")]
    private static partial Regex CutOrder();

    [GeneratedRegex(
        @"""[^""\n]*""|(?<=^|[,;\t|] ?)(?:[A-Za-z]{1,9}[_{}0-9]{0,13} ?\([-0-9 ,.'\u00A0\u202F;:±\[\]{}]*\)|[\[{(][-0-9 ,;±]*[\]})])(?= ?(?:[,;\t|]|$))",
        RegexOptions.Multiline
    )]
    private static partial Regex Bare();
}
