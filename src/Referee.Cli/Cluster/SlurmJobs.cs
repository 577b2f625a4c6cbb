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
            if (Reserved.Contains(word[1] == '-' ? word.Split('=')[0] : word[..2]))
                throw new InputException($"error: --sbatch cannot be '{word}': referee submit decides that itself");
        }
        (_folder, _extra) = (folder, extra);
    }

    public string[] Array(IReadOnlyList<int> shards, int? cpus) =>
        [
            .. Common("shard-%a.log"),
            $"--array={Ranges(shards)}",
            .. cpus is null ? [] : new[] { $"--cpus-per-task={cpus}" },
            _folder.ShardScript,
        ];

    /// <param name="array">The job to wait for, however it ends: after a failed task, <c>afterok</c> would wait for ever.</param>
    public string[] Merge(string? array, bool wait) =>
        [
            .. Common("merge.log"),
            .. array is null ? [] : new[] { $"--dependency=afterany:{array}" },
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
