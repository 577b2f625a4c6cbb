namespace Referee.Cli.Cluster;

/// <summary>The arguments of sbatch for the two jobs of a sweep. The user's come first, so those that the sweep needs prevail.</summary>
internal sealed class SlurmJobs
{
    private static readonly string[] Reserved = ["--array", "-a", "--output", "-o", "--wait", "-W", "--wrap"];

    private readonly SweepFolder _folder;
    private readonly string[] _extra;

    public SlurmJobs(SweepFolder folder, string[] extra)
    {
        foreach (var word in extra)
        {
            // sbatch would take any other word for the script.
            if (word is not ['-', _, ..] or "--")
                throw new InputException(
                    $"error: --sbatch takes one whole option, such as --time=2:00:00, not '{word}'"
                );
            var name = word[1] == '-' ? word.Split('=')[0] : word[..2];
            // sbatch takes any start of a long option for the whole.
            var reserved = System.Array.Find(Reserved, option => option.StartsWith(name, StringComparison.Ordinal));
            if (reserved is null)
                continue;
            var advice = reserved is "--array" or "-a" ? "; for a limit such as %20, give --throttle 20" : "";
            throw new InputException($"error: --sbatch cannot be '{word}': referee submit decides that itself{advice}");
        }
        (_folder, _extra) = (folder, extra);
    }

    /// <param name="throttle">The most tasks that may run at once.</param>
    public string[] Array(IReadOnlyList<int> shards, int? cpus, int? throttle) =>
        [
            .. Common("shard-%a.log"),
            $"--array={Ranges(shards)}{(throttle is null ? "" : $"%{throttle}")}",
            .. cpus is null ? [] : new[] { $"--cpus-per-task={cpus}" },
            _folder.ShardScript,
        ];

    /// <param name="array">The job to wait for, however it ends: after a failed task, <c>afterok</c> would wait for ever.</param>
    public string[] Merge(SlurmJob? array, bool wait) =>
        [
            .. Common("merge.log"),
            .. array?.Cluster is null ? [] : new[] { $"--clusters={array.Cluster}" },
            .. array is null ? [] : new[] { $"--dependency=afterany:{array.Id}" },
            .. wait ? new[] { "--wait" } : [],
            _folder.MergeScript,
        ];

    /// <summary>Ascending numbers as Slurm writes them: <c>1-3,7</c>.</summary>
    public static string Ranges(IReadOnlyList<int> numbers) =>
        string.Join(
            ',',
            numbers
                .Index()
                .GroupBy(entry => entry.Item - entry.Index, entry => entry.Item)
                .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}")
        );

    private string[] Common(string log) =>
        [.. _extra, "--parsable", $"--output={_folder.Logs.Replace("%", "%%")}/{log}"];
}
