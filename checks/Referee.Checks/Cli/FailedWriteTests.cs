using System.Text;
using Referee.Checks.Compatibility;

namespace Referee.Checks.Cli;

/// <summary>
/// For every kind of file that is written, a kill or a lack of room leaves the earlier one whole. The kill is the signal
/// for passing a limit on the size of files, which strikes in the middle of a write. With <c>REFEREE_SCALE=full</c> each
/// command meets each mishap, a full file system among them; otherwise the mishaps take turns.
/// </summary>
public static class FailedWriteTests
{
    private const string Audit = "audit a.claims --profile quick";
    private const string FileSizeLimit = "prlimit --core=0 --fsize=4";
    private const int KilledForSize = 128 + 25;

    // In a command, @ is the folder of its output.
    private static readonly (string Kind, string Command)[] Writers =
    [
        ("results", $"{Audit} --json @/result.json"),
        ("a shard's result", $"{Audit} --shard 1/1 --json @/shard.json"),
        ("merged results", "merge shard-1.json shard-2.json --json @/result.json"),
        ("certificates", $"{Audit} --out @"),
        ("HTML", $"{Audit} --html @/report.html"),
        ("errata", $"{Audit} --errata @/errata.tex"),
        ("Markdown", $"{Audit} --markdown @/summary.md"),
        ("JUnit", $"{Audit} --junit @/junit.xml"),
        ("pages and pictures", "counterexamples a.claims --out @"),
        ("a compressed certificate", "eval 1+1 --certificate @/value.json.gz"),
        ("a scheme", "scheme gossip EJ(2,1) --out @/gossip.csv"),
        ("a graph", "graph EJ(2,1) --out @/graph.dot"),
        ("a table's results", "table records.csv --json @/table.json"),
        ("job scripts", "submit a.claims --shards 2 --dir @ --dry-run"),
    ];

    private enum Mishap
    {
        Kill,
        FileTooLarge,
        FullDisk,
    }

    public static Test Tests =>
        Group(
            "Cli/Failed writes",
            [
                .. Writers.Select(writer =>
                    Case($"{writer.Kind}: no file is written in place", () => NeverInPlace(writer.Command))
                ),
                .. from writer in Writers.Index()
                from mishap in Scale.Of(brief: [(Mishap)(writer.Index % 2)], full: Enum.GetValues<Mishap>())
                select Case($"{writer.Item.Kind}: {mishap}", () => Survives(writer.Item.Command, mishap)),
                .. from mishap in Scale.Of(brief: [Mishap.Kill], full: Enum.GetValues<Mishap>())
                from test in new[]
                {
                    Case($"a starter: {mishap}", () =>
                        LeavesNothing("manuscript paper.tex --init @/paper.claims", mishap)
                    ),
                    Case($"a stored certificate: {mishap}", () =>
                        LeavesNothing("eval chromatic_number(Circulant(13,[1,3,4])) --store @", mishap)
                    ),
                    Case($"a checkpoint: {mishap}", () => CheckpointSurvives(mishap)),
                }
                select test,
            ]
        );

    private static Scratch WithInputs()
    {
        var scratch = new Scratch();
        scratch.Write("a.claims", "claim c forall n in 5..9 assert diameter(Circulant(n, [1])) < 4 expect refuted");
        foreach (
            var name in new[]
            {
                "claims/paper.tex",
                "claims/records.csv",
                "journals/shard-1.json",
                "journals/shard-2.json",
            }
        )
            scratch.Write(Path.GetFileName(name), Fixtures.Text(name));
        Directory.CreateDirectory(scratch.PathOf("out"));
        return scratch;
    }

    private static string[] Words(string command, Scratch scratch) =>
        Array.ConvertAll(command.Split(' '), word =>
            File.Exists(scratch.PathOf(word)) ? scratch.PathOf(word) : word.Replace("@", scratch.PathOf("out"))
        );

    // What the command writes, with a mark added so that it differs from what the command would write again.
    private static Dictionary<string, string> WriteEarlier(string command, Scratch scratch)
    {
        Command.Run(Words(command, scratch));
        foreach (var path in Contents(scratch).Keys)
            File.AppendAllText(path, "\n");
        Assert.NotEmpty(Contents(scratch));
        return Contents(scratch);
    }

    // A killed process cannot remove its temporary file.
    private static Dictionary<string, string> Contents(Scratch scratch, bool wasKilled = false) =>
        Directory
            .GetFiles(scratch.PathOf("out"), "*", SearchOption.AllDirectories)
            .Where(path => !(wasKilled && Path.GetFileName(path).StartsWith(".referee-", StringComparison.Ordinal)))
            .ToDictionary(path => path, path => File.ReadAllText(path, Encoding.Latin1));

    // A mishap stops a command at its first file. This shows of all its files that each is swapped for a new one.
    private static void NeverInPlace(string command)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "an open file cannot be replaced on Windows");
        using var scratch = WithInputs();
        var earlier = WriteEarlier(command, scratch);
        var opened = earlier.Keys.ToDictionary(path => path, path => new StreamReader(path, Encoding.Latin1));
        Command.Run(Words(command, scratch));
        foreach (var (path, reader) in opened)
            using (reader)
            {
                Assert.Equal(earlier[path], reader.ReadToEnd());
                Assert.NotEqual(earlier[path], Contents(scratch)[path]);
            }
    }

    private static void Survives(string command, Mishap mishap)
    {
        using var scratch = WithInputs();
        var earlier = WriteEarlier(command, scratch);
        AssertStopped(Suffer(mishap, Words(command, scratch), scratch), mishap);
        Assert.Equal(earlier, Contents(scratch, mishap == Mishap.Kill));
    }

    private static void LeavesNothing(string command, Mishap mishap)
    {
        using var scratch = WithInputs();
        AssertStopped(Suffer(mishap, Words(command, scratch), scratch), mishap);
        Assert.Empty(Contents(scratch, mishap == Mishap.Kill));
    }

    // An endless audit is interrupted once it has begun, and then saves its checkpoint.
    private static void CheckpointSurvives(Mishap mishap)
    {
        using var scratch = WithInputs();
        scratch.Write("a.claims", "claim first assert true claim endless forall n in 1.. assert n > 0");
        var words = Words("audit a.claims --up-to 1e15 --jobs 1 --checkpoint @/checkpoint", scratch);
        const string Interrupted =
            """sh -c 'mkfifo log; "$@" >log & { read -r line; kill $!; cat; } <log; rm log; wait $!' sh""";
        Assert.Equal(3, Run(Interrupted, words, scratch).ExitCode);
        var earlier = Contents(scratch);
        Assert.Single(earlier);
        var run = Suffer(mishap, words, scratch, Interrupted);
        Assert.Contains("resuming from", run.Error);
        Assert.True(
            mishap == Mishap.Kill ? run.ExitCode == KilledForSize : run.Error.Contains("warning: cannot be written"),
            run.Error
        );
        Assert.Equal(earlier, Contents(scratch, mishap == Mishap.Kill));
    }

    private static void AssertStopped(Subprocess run, Mishap mishap)
    {
        if (mishap != Mishap.Kill)
            Assert.Contains("error: cannot be written: ", run.Error);
        Assert.Equal(mishap == Mishap.Kill ? KilledForSize : 2, run.ExitCode);
    }

    private static Subprocess Suffer(Mishap mishap, string[] words, Scratch scratch, string wrapper = "")
    {
        if (mishap != Mishap.FullDisk)
            return Run(
                $"{wrapper} env --{(mishap == Mishap.Kill ? "default" : "ignore")}-signal=XFSZ {FileSizeLimit}",
                words,
                scratch
            );
        // The output moves to a small file system that only this shell sees, which is then filled, and afterwards moves back.
        Assert.SkipUnless(Shell.Run("unshare -rm true").ExitCode == 0, "needs user namespaces");
        const string OnFullDisk = """
            mv out earlier; mkdir out later; mount -t tmpfs -o size=1m none out; cp -a earlier/. out; cat /dev/zero >out/filler 2>/dev/null
            "$@"; status=$?
            rm out/filler; cp -a out/. later; umount out; cp -a later/. out; exit $status
            """;
        return Run($"unshare -rm sh -c '{OnFullDisk}' sh {wrapper}", words, scratch);
    }

    // The runtime maps its compiled code through a file of its own, unless it is told not to.
    private static Subprocess Run(string wrapper, string[] words, Scratch scratch) =>
        Shell.Run(
            $"export DOTNET_EnableWriteXorExecute=0; {wrapper} dotnet \"$PROGRAM\" {string.Join(' ', words.Select(Referee.Documents.ShellWording.Quote))}",
            scratch.Folder
        );
}
