using System.Xml.Linq;
using static Referee.Documents.XmlText;

namespace Referee.Documents.Ci;

/// <summary>
/// An audit as JUnit XML: a suite for each file, a case for each claim. A vacuous or undecided claim is a failure,
/// since most viewers show a run with skipped tests as green.
/// </summary>
public static class JUnitReport
{
    public static string Write(AuditRun run)
    {
        var suites =
            from claim in run.Result.Claims
            group claim by claim.Source.File into file
            select new XElement(
                "testsuite",
                Totals(file.Key, [.. file]),
                file.Select(claim => TestCase(claim, run.Result))
            );
        var root = new XElement("testsuites", Totals("referee", run.Result.Claims), suites);
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root}\n".Replace("\r\n", "\n");
    }

    private static XAttribute[] Totals(string name, IReadOnlyList<ClaimResult> claims) =>
        [
            new("name", Legal(name)),
            new("tests", claims.Count),
            new("failures", claims.Count(claim => Outcome(claim) == "failure")),
            new("errors", claims.Count(claim => Outcome(claim) == "error")),
        ];

    private static string? Outcome(ClaimResult claim) =>
        claim.IsAsExpected ? null
        : claim.Verdict == Verdict.Error ? "error"
        : "failure";

    private static XElement TestCase(ClaimResult claim, AuditResult audit)
    {
        var (verdict, account) = (Phrases.Keyword(claim.Verdict), Legal(ClaimAccount.Of(claim, audit.Profile)));
        return new(
            "testcase",
            new XAttribute("name", Legal(claim.Id)),
            new XAttribute("classname", Legal(Path.GetFileNameWithoutExtension(claim.Source.File))),
            new XAttribute("file", Legal(claim.Source.File)),
            new XAttribute("line", claim.Source.Line),
            Outcome(claim) is { } outcome
                ? new XElement(
                    outcome,
                    new XAttribute("type", verdict),
                    new XAttribute("message", VerdictWording.Surprise(claim)),
                    account
                )
                : new XElement("system-out", $"{verdict}, as expected\n{account}")
        );
    }
}
