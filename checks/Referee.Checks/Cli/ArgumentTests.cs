using static Referee.Checks.Cli.Claims;

namespace Referee.Checks.Cli;

/// <summary>Options are read as people write them, and a command line that would audit nothing is refused.</summary>
public static class ArgumentTests
{
    public static Test Tests =>
        Group(
            "Cli/Arguments",
            Refuses("unknown option '--upto'; did you mean '--up-to'?", "--upto", "5"),
            Refuses("--up-to cannot be '-1'", "--up-to", "-1"),
            Refuses("--up-to cannot be '1,5'", "--up-to", "1,5"),
            Refuses("--seed cannot be '10^10000'", "--seed", "10^10000"),
            Refuses("--seed cannot be '1e99999999999'", "--seed", "1e99999999999"),
            Refuses("--samples cannot be '2^31'", "--samples", "2^31"),
            Refuses("--jobs cannot be '0'", "--jobs", "0"),
            Refuses("--jobs cannot be '1025'", "--jobs", "1025"),
            Refuses("missing for option: '--seed'", "--seed"),
            Refuses("@options: error: no such file", "@options"),
            Refuses("matches no claim; did you mean 'good.squares'?", "--only", "good.sqaures"),
            Refuses("matches no claim; did you mean 'good.*'?", "--only", "good"),
            Refuses("--only 'z*' matches no claim", "--only", "good.*", "--only", "z*"),
            Refuses("--only '' matches no claim", "--only", ""),
            Refuses("--case needs one claim, but 2 are selected", "--case", "n = 1"),
            Refuses("cannot go with --up-to", "--only", "good.*", "--case", "n = 1", "--up-to", "5"),
            Refuses("the case is outside 1..9", "--only", "good.*", "--case", "n = 10"),
            Case("a misspelt command or profile is named", () =>
            {
                Command.Run("audti").AssertRefused("unknown command 'audti'; did you mean 'audit'?");
                Command.Run("audit", "--profile", "quik").AssertRefused("did you mean 'quick'?");
                Command.Run("audit", "--profile", "1").AssertRefused("one of quick, standard, deep");
            }),
            Case("help is a success only when it is asked for", () =>
            {
                Command.Run().AssertRefused("Usage:");
                var help = Command.Run("audit", "--help");
                Assert.Equal(0, help.Status);
                Assert.Contains("--up-to <N>", help.Output);
            }),
            Case("integers in every notation", () =>
            {
                Assert.All(["1000000", "1_000_000", "1,000,000", "1e6", "10E+5", "10^6", "1000^2"], text =>
                    Assert.Equal("1000000", Seed(text))
                );
                Assert.Equal($"-1{new string('0', 30)}", Seed("-10^30"));
                Assert.Equal("0", Seed("0"));
            }),
            Case("patterns add up, and keep the order of the file", () =>
            {
                var run = Command.Audit(
                    Holds + Error + Refuted,
                    "--only",
                    "?ad.*",
                    "--only",
                    "*.squares",
                    "--json",
                    "-"
                );
                Assert.Equal(
                    ["good.squares", "bad.squares"],
                    run.Json["claims"].AsArray().Select(claim => (string)claim["id"])
                );
            }),
            Case("a folder or a file without claims is refused", () =>
            {
                using var scratch = new Scratch();
                Command.Run("audit", scratch.Folder).AssertRefused("this folder has no .claims file");
                scratch.Write("definitions.claims", "def two = 2");
                Command.Run("audit", scratch.Folder).AssertRefused("there is no claim in");
            }),
            Case("a mistake in a file stops the run before any verdict", () =>
                Command.Audit(Holds + "claim typo assert is_prme(2)").AssertRefused("test.claims:2:19: error:")
            )
        );

    private static string Seed(string text) => (string)Command.Audit(Holds, "--seed", text, "--json", "-").Json["seed"];

    private static Test Refuses(string cause, params string[] options) =>
        Case($"refuses {string.Join(' ', options)}", () =>
            Command.Audit(Holds + Refuted, options).AssertRefused(cause)
        );
}
