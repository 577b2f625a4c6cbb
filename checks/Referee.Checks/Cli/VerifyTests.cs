using System.Text;
using Referee.Solving;
using static Referee.Checks.Kernel.GraphRuleTests;

namespace Referee.Checks.Cli;

public static class VerifyTests
{
    private const string Lrat = "5 2 0 1 2 0\n5 d 1 2 0\n6 0 5 3 4 0\n";

    public static Test Tests =>
        Group("Cli/Verify", InScratch("says what each certificate below a folder establishes, in order", scratch =>
            {
                string[] files = [scratch.Write(".a/b.json", Pentagon), scratch.PathOf("c.json.gz")];
                CertificateFile.Write(files[1], Pentagon);
                scratch.Write("notes.md", "");
                Directory.CreateSymbolicLink(scratch.PathOf("loop"), scratch.Folder);
                var lines = files.Select(file =>
                    $"{file}: valid\n  establishes spheres(Circulant(5, [1])) == [1, 2, 2]: by breadth-first search\n"
                );
                Assert.Equal(
                    new(0, $"{string.Concat(lines)}2 valid, 0 invalid\n", ""),
                    Command.Run("verify", scratch.Folder, files[1])
                );
            }), InScratch("a truncated file and an unknown version are invalid", scratch =>
            {
                scratch.Write("a.json", Pentagon[..^1]);
                scratch.Write("b.json", """{"format": 9, "kind": "facts"}""");
                File.WriteAllText(scratch.PathOf("c.json"), Pentagon, Encoding.Unicode);
                CertificateFile.Write(scratch.PathOf("d.json.gz"), Pentagon);
                File.WriteAllBytes(scratch.PathOf("d.json.gz"), File.ReadAllBytes(scratch.PathOf("d.json.gz"))[..40]);
                var run = Command.Run("verify", scratch.Folder);
                Assert.Contains("b.json: INVALID: format 9 is unknown", run.Output);
                Assert.EndsWith("1 valid, 3 invalid\n", run.Output);
                Assert.Equal(1, run.Status);
            }), InScratch("refuses a folder without certificates", scratch => Command.Run("verify", scratch.Folder).AssertRefused("no certificate")), InScratch("refuses a missing path", scratch => Command.Run("verify", scratch.Write("a.json", Pentagon), scratch.PathOf("b")).AssertRefused("no such file")), Case("refuses to verify nothing", () => Command.Run("verify").AssertRefused("give either")), Case("refuses a formula without a proof", () => Command.Run("verify", "--cnf", "f").AssertRefused("give either")), Case("refuses an unreadable formula", () => Refute("p cnf 0 1\n", "2 0 1 0"u8.ToArray()).AssertRefused("f.cnf:1: error: fewer clauses")), Proof("text LRAT", Lrat, 0, "in LRAT"), Proof("LRAT with a number on each line", Lrat.Replace(' ', '\n'), 0, "in LRAT"), Proof("LRAT in UTF-16", "\u00ff\u00fe" + string.Concat(Lrat.Select(letter => $"{letter}\0")), 0, "in LRAT"), Proof("text DRAT", "d 1 7 0\r\n2 0\r\n0\r\n", 0, "in DRAT"), Proof("binary LRAT", "a\n\u0004\0\u0002\u0004\0d\u0002\0a\u0080\u0002\0\n\u0006\b\0", 0, "in LRAT"), Proof("binary DRAT", "a\u0004\0d\u0002\u0004\0a\0", 0, "in DRAT"), Proof("truncated binary DRAT", "a\u0004\0a", 1, "as DRAT, step 2: the file is truncated"), Proof("wrong DRAT", "0\n", 1, "as DRAT, line 1: the empty clause does not follow"), Proof("wrong LRAT that would pass as DRAT", "5 0 2 0 0\n", 1, "as LRAT, line 1"), Proof("an empty file", "", 1, "never reaches the empty clause"), Proof("other bytes", "\u0001\0\0\u0007", 1, "neither a text nor a binary proof"));

    private static Test InScratch(string name, Action<Scratch> body) => Case(name, () =>
        {
            using var scratch = new Scratch();
            body(scratch);
        });

    private static Test Proof(string name, string bytes, int status, string words) => Case($"judges {name}", () =>
        {
            var run = Refute(Formulas.Square, Encoding.Latin1.GetBytes(bytes));
            Assert.Contains(words, run.Output);
            Assert.Equal(status, run.Status);
        });

    private static Command Refute(string formula, byte[] proof)
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch.PathOf("proof"), proof);
        return Command.Run("verify", "--cnf", scratch.Write("f.cnf", formula), "--proof", scratch.PathOf("proof"));
    }
}
