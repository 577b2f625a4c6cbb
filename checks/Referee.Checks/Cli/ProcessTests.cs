using System.Diagnostics;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Referee.Language;

namespace Referee.Checks.Cli;

/// <summary>What only a process of its own can show: signals, pipes, a terminal, and the README's session in a shell.</summary>
public static class ProcessTests
{
    private const string Endless = "claim endless forall n in 1.. assert n > 0\n";

    public static Test Tests =>
        Group(
            "Cli/Process",
            KeepsResultsAfter("INT"),
            KeepsResultsAfter("TERM"),
            Case("a closed pipe is quiet", () =>
                Assert.Equal(new(0, "[1, 2", ""), Shell("referee eval 1..200000 | head -c 5"))
            ),
            Case("a full disk is an error", () =>
                Assert.Equal(new(2, "", "error: No space left on device\n"), Shell("referee eval 1 >/dev/full"))
            ),
            Case("with no path, the bundled paper is read from any folder", () =>
            {
                var first = Specification.Load([Places.InRepository("spec")]).Claims[0].Id;
                Assert.Contains(
                    $" {first} ",
                    Shell($"cd / && referee audit --only {first} --up-to 0 --samples 0").Output
                );
            }),
            Case("a terminal gets colour unless NO_COLOR is set, and text is never markup", () =>
            {
                using var scratch = new Scratch();
                scratch.Write("a.claims", "claim c \"[red]x[/] [\" assert false");
                Places.Program("script");
                var audit = "TERM=xterm script -qec 'dotnet \"$PROGRAM\" audit a.claims' /dev/null";
                var (coloured, plain) = (
                    Shell($"unset NO_COLOR; {audit}", scratch.Folder),
                    Shell($"NO_COLOR=1 {audit}", scratch.Folder)
                );
                Assert.Matches(@"\e\[[\d;]+mREFUTED", coloured.Output);
                Assert.DoesNotMatch(@"\e\[[\d;]+m", plain.Output);
                Assert.All([coloured, plain], run => Assert.Contains("[red]x[/] [", run.Output));
                Assert.Equal(1, plain.ExitCode);
            }),
            Case("the README's example prints what it shows", () =>
            {
                using var scratch = new Scratch();
                var readme = File.ReadAllText(Places.InRepository("README.md"));
                scratch.Write("mine.claims", Block("claims"));
                var steps = Block("console")
                    .Split("$ ./", StringSplitOptions.RemoveEmptyEntries)
                    .Select(step => step.Split('\n', 2))
                    .ToList();
                Assert.NotEmpty(steps);
                Assert.All(steps, step => Assert.Equal(step[1], Shell(step[0], scratch.Folder).Output));

                string Block(string language) => Regex.Match(readme, $"(?s)```{language}\n(.*?)```").Groups[1].Value;
            })
        );

    private static Subprocess Shell(string script, string folder = null)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "needs Linux");
        const string Prelude =
            """export PROGRAM="$2" REFEREE_COMMAND=./referee; referee() { dotnet "$PROGRAM" "$@"; }""";
        return Subprocess.Run("sh", ["-c", $"{Prelude}; {script}", "sh", .. Command.Built], folder: folder);
    }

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
                Shell($"kill -{signal} {audit.Id}");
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
