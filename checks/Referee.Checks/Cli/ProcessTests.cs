using System.Diagnostics;
using System.Text.Json.Nodes;
using Referee.Language;

namespace Referee.Checks.Cli;

/// <summary>What only a process of its own can show: signals, pipes and a terminal.</summary>
public static class ProcessTests
{
    private const string Endless = "claim endless forall n in 1.. assert n > 0\n";

    public static Test Tests =>
        Group(
            "Cli/Process",
            KeepsResultsAfter("INT"),
            KeepsResultsAfter("TERM"),
            Case("a closed pipe is quiet", () =>
                Assert.Equal(new(0, "[1, 2", ""), Shell.Run("referee eval 1..200000 | head -c 5"))
            ),
            Case("a full disk is an error", () =>
                Assert.Equal(new(2, "", "error: No space left on device\n"), Shell.Run("referee eval 1 >/dev/full"))
            ),
            Case("with no path, the bundled paper is read from any folder", () =>
            {
                var first = Specification.Load([Places.InRepository("spec")]).Claims[0].Id;
                Assert.Contains(
                    $" {first} ",
                    Shell.Run($"cd / && referee audit --only {first} --up-to 0 --samples 0").Output
                );
            }),
            Case("a terminal gets colour unless NO_COLOR is set, and text is never markup", () =>
            {
                using var scratch = new Scratch();
                scratch.Write("a.claims", "claim c \"[red]x[/] [\" assert false");
                Places.Program("script");
                var audit = "TERM=xterm script -qec 'dotnet \"$PROGRAM\" audit a.claims' /dev/null";
                var (coloured, plain) = (
                    Shell.Run($"unset NO_COLOR; {audit}", scratch.Folder),
                    Shell.Run($"NO_COLOR=1 {audit}", scratch.Folder)
                );
                Assert.Matches(@"\e\[[\d;]+mREFUTED", coloured.Output);
                Assert.DoesNotMatch(@"\e\[[\d;]+m", plain.Output);
                Assert.All([coloured, plain], run => Assert.Contains("[red]x[/] [", run.Output));
                Assert.Equal(1, plain.ExitCode);
            })
        );

    private static Test KeepsResultsAfter(string signal) => Case($"SIG{signal} keeps the results so far", () =>
        {
            Assert.SkipUnless(OperatingSystem.IsLinux(), "needs Linux");
            using var scratch = new Scratch();
            var (claims, json) = (
                scratch.Write("a.claims", Claims.Euler + Endless + Claims.Holds),
                scratch.PathOf("a.json")
            );
            // A test run in the background ignores SIGINT, and its children would inherit that.
            string[] command =
            [
                "--default-signal",
                .. Command.Built,
                "audit",
                claims,
                "--up-to",
                "1e15",
                "--jobs",
                "1",
                "--json",
                json,
            ];
            using var audit = Process.Start(new ProcessStartInfo("env", command) { RedirectStandardOutput = true });
            try
            {
                Assert.StartsWith("refuted", audit.StandardOutput.ReadLine());
                Shell.Run($"kill -{signal} {audit.Id}");
                Assert.True(audit.WaitForExit(TimeSpan.FromMinutes(1)), "the audit went on");
            }
            finally
            {
                audit.Kill();
            }
            Assert.Contains("interrupted: 2 claims left undecided", audit.StandardOutput.ReadToEnd());
            Assert.Equal(3, audit.ExitCode);
            var result = JsonNode.Parse(File.ReadAllText(json));
            Assert.True((bool)result["interrupted"]);
            Assert.Equal(
                ["refuted", "undecided", "undecided"],
                result["claims"].AsArray().Select(claim => (string)claim["verdict"])
            );
        });
}
