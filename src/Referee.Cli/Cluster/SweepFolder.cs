using Referee.Cli.Arguments;

namespace Referee.Cli.Cluster;

/// <summary>The folder of one sweep: its job scripts, shards, logs and result. The script of the tasks identifies the sweep.</summary>
internal sealed class SweepFolder
{
    public SweepFolder(string path)
    {
        // In the name of a log, Slurm takes a backslash to turn off `%a` and offers no way to escape it.
        if (path.Length > 0 && RealPath.Of(path).Contains('\\'))
            throw InputException.In(path, "Slurm cannot write logs into a folder whose path has a backslash");
        Root = RealPath.Of(OutputFile.Folder(path));
    }

    public string Root { get; }

    public string ShardScript => Path.Combine(Root, "shard.sh");

    public string MergeScript => Path.Combine(Root, "merge.sh");

    public string Shards => Path.Combine(Root, "shards");

    public string Logs => Path.Combine(Root, "logs");

    public string Result => Path.Combine(Root, "result.json");

    public string Report => Path.Combine(Root, "result.txt");

    private string Jobs => Path.Combine(Root, "jobs.txt");

    // Until then, as after a dry run or a refusal, the folder is free for another sweep.
    private bool IsStarted =>
        File.Exists(Jobs) || (Directory.Exists(Shards) && Directory.EnumerateFileSystemEntries(Shards).Any());

    /// <exception cref="InputException">The folder holds another sweep, or files that this one would overwrite.</exception>
    public void Prepare(JobScripts scripts)
    {
        var shardScript = scripts.Shard();
        var earlier = File.Exists(ShardScript) ? File.ReadAllText(ShardScript) : "";
        string[] names = [ShardScript, MergeScript, Shards, Result, Report, Jobs];
        if (!JobScripts.IsOne(earlier) && names.FirstOrDefault(Path.Exists) is { } foreign)
            throw InputException.In(foreign, "this is no part of a sweep and would be overwritten; name another --dir");
        if (earlier != shardScript && IsStarted)
            throw InputException.In(
                Root,
                "this folder holds another sweep: the claims, options, number of shards, working folder or build of "
                    + "Referee differ from those in its shard.sh; name another --dir"
            );
        AtomicFile.WriteText(ShardScript, shardScript);
        AtomicFile.WriteText(MergeScript, scripts.Merge());
        Directory.CreateDirectory(Shards);
        Directory.CreateDirectory(Logs);
    }

    public List<int> Unfinished(int shards) =>
        [.. Enumerable.Range(1, shards).Where(shard => !File.Exists(Path.Combine(Shards, $"{shard}.json")))];

    /// <summary>Removes what an earlier merge left, so that it cannot be taken for the outcome of the next.</summary>
    public void ClearResult()
    {
        File.Delete(Result);
        File.Delete(Report);
    }

    public void RecordJob(string line) =>
        AtomicFile.WriteText(Jobs, $"{(File.Exists(Jobs) ? File.ReadAllText(Jobs) : "")}{line}\n");
}
