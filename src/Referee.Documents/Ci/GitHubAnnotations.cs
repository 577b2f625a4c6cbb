using System.Text.RegularExpressions;

namespace Referee.Documents.Ci;

/// <summary>The workflow commands of GitHub Actions: one for each unexpected verdict, and none by accident.</summary>
public static partial class GitHubAnnotations
{
    /// <param name="workspace">The checkout, from which GitHub takes the path of a file.</param>
    /// <param name="printable">Makes a line of users' text fit for a log.</param>
    public static IEnumerable<string> Of(AuditResult audit, string workspace, Func<string, string> printable) =>
        from claim in audit.Claims
        where !claim.IsAsExpected && claim.Problem != Problem.OneShard && claim.Problem != Problem.Interrupted
        let file = Path.GetRelativePath(workspace, claim.Source.File).Replace(Path.DirectorySeparatorChar, '/')
        let lines = ClaimAccount.Of(claim, audit.Profile).Split('\n').Select(printable)
        select $"::error file={Property(printable(file))},line={claim.Source.Line},"
            + $"title={Property(ClaimAccount.Headline(claim))}::{Data(string.Join('\n', lines))}";

    /// <summary>The line with one character spelt out wherever a runner would take it for a command.</summary>
    public static string Inert(string line) => CommandMark().Replace(line, mark => $"\\u{(int)mark.Value[0]:x4}");

    private static string Data(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");

    private static string Property(string text) => Data(text).Replace(":", "%3A").Replace(",", "%2C");

    // A runner obeys `::name` at the start of a line, and the older `##[name]` anywhere in it.
    [GeneratedRegex(@":(?=:)(?<=\A\s*:)|(?<=##)\[")]
    private static partial Regex CommandMark();
}
