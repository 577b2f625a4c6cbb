using System.Text;
using System.Xml.Linq;
using Referee.Checks.Cli;
using Referee.Cli;
using Referee.Documents;
using Referee.Documents.Ci;

namespace Referee.Checks.Documents;

/// <summary>The reports for CI never show a pass that was not one, and users' text stays text in them.</summary>
public static class CiReportTests
{
    private const string Outcomes =
        Claims.Holds
        + Claims.Refuted
        + Claims.Survives
        + Claims.Vacuous
        + Claims.Undecided
        + Claims.Error
        + Claims.Euler;

    private const string Awkward = "claim odd \"<b>]]> & 100%0A | \u0001\uffff 𝔽 ##[error]x\" assert 1 > 2\n";

    public static Test Tests => Group("Documents/Ci", Case("JUnit passes only the expected verdicts", () =>
            {
                var root = XElement.Parse(Command.Audit(Outcomes, "--junit", "-").Output);
                Assert.Equal(
                    [
                        "system-out ",
                        "failure refuted",
                        "failure proved",
                        "failure vacuous",
                        "failure undecided",
                        "error error",
                        "system-out ",
                    ],
                    root.Descendants("testcase")
                        .Elements()
                        .Select(outcome => $"{outcome.Name} {(string)outcome.Attribute("type")}")
                );
                Assert.Equal(
                    (7, 4, 1),
                    ((int)root.Attribute("tests"), (int)root.Attribute("failures"), (int)root.Attribute("errors"))
                );
            }), Case("JUnit is XML whatever the text", () => Assert.Contains(@"<b>]]> & 100%0A | \u0001\uffff 𝔽", XElement.Parse(Command.Audit(Awkward, "--junit", "-").Output).Value)), Case("the summary puts surprises first", () => Assert.Matches(@"(?s)\A## Referee: 7 claims.*5 not as expected.*bad.squares: refuted, expected holds.*n = 4 .*`euler.primes` .*n = 40.*<details>.*good.squares", Command.Audit(Outcomes, "--markdown", "-").Output)), Case("the summary of a vast audit fits GitHub's limit", () =>
            {
                var audit = Audits.All(Claims.Refuted + Claims.Euler + Claims.Holds, Audits.Exhaustive(50));
                var vast = audit with
                {
                    Claims = [.. audit.Claims.SelectMany(claim => Enumerable.Repeat(claim, 12_000))],
                };
                var summary = JobSummary.Write(new AuditRun(null, vast));
                Assert.InRange(Encoding.UTF8.GetByteCount(summary), 500_000, 1 << 20);
                Assert.Equal(3, summary.Split("more claims;").Length - 1);
            }), Case("an annotation is one escaped line at the claim", () =>
            {
                using var scratch = new Scratch();
                string[] words =
                [
                    "audit",
                    scratch.Write("a,b/100%.claims", Claims.Holds + Awkward),
                    "--profile",
                    "quick",
                ];
                var annotation = Assert.Single(Commands(InActions(words)));
                Assert.StartsWith(
                    "::error file=a%2Cb/100%25.claims,line=2,title=odd%3A refuted%2C expected holds::claim: <b>]]> & 100%250A",
                    annotation
                );
                Assert.Contains("%0Afalse: 1 > 2", annotation);
                Assert.Empty(Commands(InActions([.. words, "--github", "false"])));
                Assert.Single(InActions([.. words, "--json", "-"]).Json["claims"].AsArray(), claim =>
                    (string)claim["id"] == "odd"
                );

                Command InActions(string[] arguments) =>
                    Command.Capture(terminal =>
                        Program.Run(arguments, terminal with { IsGitHubLog = true, Workspace = scratch.Folder })
                    );
            }), Case("annotations are off unless asked for", () =>
            {
                Assert.Empty(Commands(Command.Audit(Awkward, "--verbose")));
                Assert.Equal(5, Commands(Command.Audit(Outcomes, "--github")).Count);
            }), Case("users' text is never a workflow command", () =>
            {
                Assert.StartsWith(@" \u003a:error::x", Command.Run("audit", " ::error::x").Error);
                Assert.Equal(@"a::b ##\u005bc]", GitHubAnnotations.Inert("a::b ##[c]"));
            }));

    private static List<string> Commands(Command run) =>
        [
            .. run
                .Output.Split('\n')
                .Where(line => line.TrimStart().StartsWith("::", StringComparison.Ordinal) || line.Contains("##[")),
        ];
}
