using Referee.Language.Syntax;

namespace Referee.Documents.Ci;

/// <summary>What a CI report says of one claim, as plain lines that stand without the log.</summary>
internal static class ClaimAccount
{
    public static string Headline(ClaimResult result) => $"{result.Id}: {VerdictWording.Surprise(result)}";

    public static string Of(ClaimResult result, Profile profile) =>
        string.Join('\n', Details(result, profile).Select(detail => $"{detail.Heading}: {Excerpt.Of(detail.Text)}"));

    private static IEnumerable<Detail> Details(ClaimResult result, Profile profile)
    {
        if (Subject(result.Source) is not "" and var subject)
            yield return new("claim", subject);
        yield return new("covered", CoverageWording.Of(result));
        if (result is { IsAsExpected: false, Unproved: { } obstacle })
            yield return new("prover", obstacle);
        foreach (var finding in FindingWording.Of(result))
            yield return finding;
        if (ShellWording.Replay(["referee"], result, profile) is { } command)
            yield return new("replay", command);
    }

    public static string Subject(ClaimSource source) =>
        string.Join(": ", new[] { source.At, source.Title }.OfType<string>());
}
