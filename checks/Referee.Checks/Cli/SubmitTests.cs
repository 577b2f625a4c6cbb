namespace Referee.Checks.Cli;

/// <summary><c>referee submit</c> against a fake sbatch, which notes its arguments and can run the scripts that it is given.</summary>
public static class SubmitTests
{
    public static Test Tests => Group("Cli/Submit", [Case("an array is submitted, and a merge that depends on it", () =>
                {
                    using var site = new Site();
                    var run = site.Submit("--shards 3 --dir 5%a --cpus 4 --sbatch --time=5 --sbatch=--comment=x");
                    var folder = site.PathOf("5%a");
                    var common = $"--time=5 --comment=x --parsable --output={site.PathOf("5%%a")}/logs";
                    Assert.Equal(
                        [
                            $"{common}/shard-%a.log --array=1-3 --cpus-per-task=4 {folder}/shard.sh",
                            $"{common}/merge.log --dependency=afterany:1 {folder}/merge.sh",
                        ],
                        site.Calls
                    );
                    Assert.Equal(0, run.Status);
                    Assert.StartsWith(
                        $"array 1: shards 1-3 of 3\nmerge 2: will write {folder}/result.json",
                        run.Output
                    );
                }), Case("a broken sweep fails clearly, and submitting again gives the result of one run", () =>
                {
                    const string Odd = "it's $(touch run) `touch run` 100%\n#SBATCH x";
                    using var site = new Site(claims: $"{Odd}.claims");
                    string[] options = ["--shards", "2", "--dir", Odd, "--seed", "-5", "--only", "*.squares", "--wait"];
                    site.Submit([.. options, "--dry-run"]);
                    site.Write($"{Odd}/shards/1.part", "{\n  \"interrupted\": true\n}");
                    var broken = site.Submit(options, "TASKS=2");
                    Assert.Equal(2, broken.Status);
                    Assert.Contains("shards are not finished: 1\n", broken.Error);

                    var whole = site.Submit(options, "TASKS=1 2");
                    Assert.Contains(" --array=1 ", site.Calls[2]);
                    Assert.Equal(1, whole.Status);
                    Assert.Contains("REFUTED", whole.Output);
                    Assert.Equal(
                        site.Referee([
                            "audit",
                            $"{Odd}.claims",
                            "--seed",
                            "-5",
                            "--only",
                            "*.squares",
                            "--json",
                            "-",
                        ]).Output,
                        File.ReadAllText(site.PathOf($"{Odd}/result.json"))
                    );
                    Assert.False(File.Exists(site.PathOf("run")));
                    Assert.Single(File.ReadLines(site.PathOf("tasks.log")), line => line.StartsWith("shard 2 of 2"));
                }), Case("only the unfinished shards are submitted", () =>
                {
                    using var site = new Site();
                    site.Submit("--shards 7 --dir d --dry-run");
                    site.Write("d/shards/3.json", "");
                    site.Write("d/shards/5.json", "");
                    Assert.Contains("--array=1-2,4,6-7'", site.Submit("--shards 7 --dir d --dry-run").Output);
                    Assert.Empty(site.Calls);
                }), Case("a folder is bound to its sweep once that is submitted", () =>
                {
                    using var site = new Site();
                    site.Submit("--shards 9 --dir d --dry-run");
                    Assert.Equal(0, site.Submit("--shards 2 --dir d").Status);
                    site.Submit("--shards 3 --dir d").AssertRefused("holds another sweep");
                    site.Submit("--shards 2 --dir d --seed 2").AssertRefused("holds another sweep");
                    site.Write("a.claims", Claims.Holds);
                    site.Submit("--shards 2 --dir d").AssertRefused("holds another sweep");
                    Assert.Equal(2, site.Calls.Length);

                    var task = Subprocess.Run("env", ["SLURM_ARRAY_TASK_ID=1", "sh", site.PathOf("d/shard.sh")]);
                    Assert.Equal(
                        new(2, "", $"error: {site.PathOf("a.claims")} has changed since the sweep was submitted\n"),
                        task
                    );
                }), Case("bad input submits nothing", () =>
                {
                    using var site = new Site();
                    site.Write("mine/result.json", "mine");
                    site.Submit("--shards 2 --dir mine").AssertRefused("would be overwritten");
                    site.Submit(@"--shards 2 --dir a\b").AssertRefused("backslash");
                    site.Submit("--shards 2 --dir d --sbatch short").AssertRefused("one whole option");
                    site.Submit("--shards 2 --dir d --sbatch --array=1").AssertRefused("decides that itself");
                    site.Write("a.claims", "claim c assert");
                    site.Submit("--shards 2 --dir d").AssertRefused("a.claims:1:");
                    Assert.Empty(site.Calls);
                }), Case("an sbatch that is absent or refuses is an error", () =>
                {
                    using var site = new Site();
                    string[] options = ["--shards", "2", "--dir", "d"];
                    site.Submit(options, $"PATH={site.PathOf("none")}").AssertRefused("sbatch is not on PATH");
                    site.Submit(options, "REFUSE=1")
                        .AssertRefused("no such partition\nerror: sbatch refused the job array");
                    Assert.Contains("refused the merge of array 2", site.Submit(options, "REFUSE=3").Error);
                }), Case("a merge that never ran is not a verdict", () =>
                {
                    using var site = new Site();
                    site.Submit("--shards 1 --dir d --dry-run");
                    site.Write("d/result.json", "stale");
                    site.Write("d/result.txt", "stale");
                    var run = site.Submit("--shards 1 --dir d --wait");
                    Assert.Equal(2, run.Status);
                    Assert.Contains("the merge did not run to its end", run.Error);
                }), Case("the merge goes to the cluster that took the array", () =>
                {
                    using var site = new Site();
                    var run = site.Submit(
                        ["--shards", "2", "--dir", "d", "--sbatch=--clusters=north,south"],
                        "CLUSTER=south"
                    );
                    Assert.Matches(
                        "^--clusters=north,south .* --clusters=south --dependency=afterany:1 ",
                        site.Calls[1]
                    );
                    Assert.StartsWith("array 1 on the cluster south: ", run.Output);
                }), Case("a throttle limits the tasks that run at once", () =>
                {
                    using var site = new Site();
                    site.Submit("--shards 9 --dir d --sbatch --arr=%2").AssertRefused("give --throttle");
                    site.Submit("--shards 9 --dir d --throttle 2");
                    Assert.Contains(" --array=1-9%2 ", site.Calls[0]);
                }), Case("an array that is too large is explained", () =>
                {
                    using var site = new Site();
                    string[] options = ["--shards", "2000", "--dir", "d"];
                    site.Submit(options, "REFUSE=1", "REASON=Invalid job array specification")
                        .AssertRefused("MaxArraySize");
                    Assert.DoesNotContain("MaxArraySize", site.Submit(options, "REFUSE=2").Error);
                }), Case("the environment cannot make the merge an array", () =>
                {
                    using var site = new Site();
                    site.Submit(["--shards", "2", "--dir", "d"], "SBATCH_ARRAY_INX=1-5");
                    Assert.EndsWith("merge.sh", site.Calls[1]);
                })]);

    /// <summary>A working folder with a claims file, and a PATH that starts with the fake.</summary>
    private sealed class Site : IDisposable
    {
        // A job's id is the number of the call. Jobs run only if TASKS names the tasks that are to run.
        private const string FakeSbatch = """
            #!/bin/sh
            printf '%s' "$*$SBATCH_ARRAY_INX" | tr '\n' ' ' >>calls && echo >>calls
            id=$(($(wc -l <calls)))
            [ "$id" != "$REFUSE" ] || { echo "sbatch: ${REASON:-no such partition}" >&2; exit 1; }
            echo "$id${CLUSTER:+;$CLUSTER}"
            [ -n "$TASKS" ] || exit 0
            for script; do :; done
            case $script in
              */merge.sh) sh "$script" >/dev/null ;;
              *) for task in $TASKS; do SLURM_ARRAY_TASK_ID=$task sh "$script" >>tasks.log || exit; done ;;
            esac
            """;

        private readonly Scratch _scratch;
        private readonly string _claims;

        public Site(string claims = "a.claims")
        {
            Assert.SkipUnless(OperatingSystem.IsLinux(), "needs Linux");
            (_scratch, _claims) = (new(), claims);
            Write(claims, Claims.Euler + Claims.Refuted + Claims.Holds);
            Subprocess.Run("chmod", ["+x", Write("bin/sbatch", FakeSbatch)]);
            Write("calls", "");
        }

        public string[] Calls => File.ReadAllLines(PathOf("calls"));

        public string PathOf(string name) => _scratch.PathOf(name);

        public string Write(string name, string text) => _scratch.Write(name, text);

        public Command Submit(string options) => Submit(options.Split(' '));

        public Command Submit(string[] options, params string[] variables) =>
            Referee(["submit", _claims, .. options], variables);

        public Command Referee(string[] arguments, params string[] variables)
        {
            var path = $"PATH={PathOf("bin")}:{Environment.GetEnvironmentVariable("PATH")}";
            string[] words = [path, .. variables, Places.Program("dotnet"), Command.Built[1], .. arguments];
            var (status, output, error) = Subprocess.Run("env", words, folder: _scratch.Folder);
            return new(status, output, error);
        }

        public void Dispose() => _scratch.Dispose();
    }
}
