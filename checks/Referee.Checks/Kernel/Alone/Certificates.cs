using System.Text;
using System.Text.RegularExpressions;
using Referee.Kernel;

namespace Referee.Checks.Kernel.Alone;

/// <summary>Writes certificates from the short forms that the tables of cases use.</summary>
internal static partial class Certificates
{
    /// <summary>
    /// JSON from a form without double quotes. A name needs no quotes and other text has single ones; a graph is written
    /// as in a claim, and a list of integers may be <c>[1..9]</c>. Backticks hold the <see cref="Notation"/>: a term,
    /// the clauses of <c>claim`...`</c> (with the id c) or of <c>premise`...`</c> (u), or <c>steps`...`</c>.
    /// </summary>
    public static string Json(string text) => Piece().Replace(text, Expanded);

    public static Theorem Verify(string fields) => Theorem.Verify(Encoding.UTF8.GetBytes(Json($"{{{fields}}}")));

    private static string Expanded(Match piece)
    {
        var (kind, inside) = (piece.Groups["kind"].Value, piece.Groups["inside"].Value);
        var pair = inside.Split(',', 2);
        return kind switch
        {
            "`" => new Notation(inside).Terms().Single(),
            "claim`" => Statement("c", inside),
            "premise`" => Statement("u", inside),
            "steps`" => Written.Array(new Notation(inside).Steps()),
            "Cayley(" => Cayley(inside.Split("],", 2)),
            "Circulant(" => $$"""{"family": "circulant", "order": {{pair[0]}}, "jumps": {{Json(pair[1])}}}""",
            "EJ(" or "Gaussian(" =>
                $$"""{"family": "{{kind[..^1].ToLowerInvariant()}}", "x": {{pair[0]}}, "y": {{pair[1]}}}""",
            "[" => $"[{string.Join(',', Range(inside.Split("..")))}]",
            "" when inside is "true" or "false" or "null" => inside,
            _ => $"\"{inside}\"",
        };
    }

    private static string Statement(string id, string clauses) =>
        $$"""{"id": "{{id}}", "clauses": {{Written.Array(new Notation(clauses).Clauses())}}}""";

    private static string Cayley(string[] lists) =>
        $$"""{"family": "cayley", "periods": {{Json($"{lists[0]}]")}}, "steps": {{lists[1]}}}""";

    private static IEnumerable<int> Range(string[] ends) =>
        Enumerable.Sequence(int.Parse(ends[0], provider: null), int.Parse(ends[1], provider: null), 1);

    [GeneratedRegex(
        @"(?<kind>\w*`)(?<inside>[^`]*)`|(?<kind>')(?<inside>[^']*)'|(?<kind>\w+\()(?<inside>[^)]*)\)|(?<kind>\[)(?<inside>\d+\.\.\d+)\]|(?<inside>[A-Za-z_]+)"
    )]
    private static partial Regex Piece();
}
