using System.Text;
using System.Text.RegularExpressions;
using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Checks.Kernel.Alone;

/// <summary>Writes certificates from the short forms that the tables of cases use.</summary>
internal static partial class Certificates
{
    /// <summary>
    /// JSON from a form without double quotes: a name needs none, other text has single ones, a graph is written as in a
    /// claim, an expression stands in backticks, and the clauses of a claim, or steps, in <c>claim`...`</c> or <c>steps`...`</c>.
    /// </summary>
    public static string Json(string text) => Piece().Replace(text, Expanded);

    public static Theorem Verify(string fields) => Theorem.Verify(Encoding.UTF8.GetBytes(Json($"{{{fields}}}")));

    private static string Expanded(Match piece)
    {
        var (kind, inside) = (piece.Groups["kind"].Value, piece.Groups["inside"].Value);
        var pair = inside.Split(',', 2);
        return kind switch
        {
            "Circulant(" => $$"""{"family": "circulant", "order": {{pair[0]}}, "jumps": {{pair[1]}}}""",
            "EJ(" or "Gaussian(" =>
                $$"""{"family": "{{kind[..^1].ToLowerInvariant()}}", "x": {{pair[0]}}, "y": {{pair[1]}}}""",
            "claim`" => $$"""{"id": "c", "clauses": {{List(Notation.Clauses(inside))}}}""",
            "steps`" => List(Notation.Steps(inside)),
            "`" => Of(Notation.Expressions(inside).Single()),
            "" when inside is "true" or "false" or "null" => inside,
            _ => $"\"{inside}\"",
        };
    }

    private static string List(IEnumerable<Expr> items) => $"[{string.Join(',', items.Select(Of))}]";

    private static string Of(Expr e) =>
        e.IsLeaf ? $"\"{e.Head}\"" : $"[{string.Join(',', e.Args.Select(Of).Prepend($"\"{e.Head}\""))}]";

    [GeneratedRegex(
        @"(?<kind>\w*`)(?<inside>[^`]*)`|(?<kind>')(?<inside>[^']*)'|(?<kind>\w+\()(?<inside>[^)]*)\)|(?<inside>[A-Za-z_]+)"
    )]
    private static partial Regex Piece();
}
