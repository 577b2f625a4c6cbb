using Referee.Cli.Arguments;
using Referee.Cli.Cluster;
using Referee.Documents;

namespace Referee.Cli.Commands;

/// <summary><c>referee submit</c>: an audit as a Slurm job array of shards, and a job that merges them.</summary>
internal sealed class SubmitCommand : Command
{
    private readonly Terminal _terminal;
    private readonly ClaimSelection _selection;
    private readonly AuditArguments _audit;

    private readonly Option<BigInteger?> _shards = CheckedOption.Integer(
        "--shards",
        "The number of tasks to split the audit into",
        least: 1,
        most: Limits.Shards
    );

    private readonly Option<string> _dir = CheckedOption.Folder(
        "--dir",
        "The sweep's folder, for its scripts, shards, logs and result; every node must see it",
        required: true
    );

    private readonly Option<BigInteger?> _cpus = CheckedOption.Integer(
        "--cpus",
        "Cores, and so threads, for each task (default: 1)",
        least: 1,
        most: Limits.Jobs
    );

    private readonly Option<BigInteger?> _throttle = CheckedOption.Integer(
        "--throttle",
        "The most tasks that may run at once, as with % in sbatch's --array (default: no limit)",
        least: 1,
        most: Limits.Shards
    );

    private readonly Option<string[]> _sbatch = new("--sbatch")
    {
        Description = "An option of sbatch for both jobs, such as --time=2:00:00; may be repeated",
        HelpName = "ARG",
    };

    private readonly Option<bool> _dryRun = new("--dry-run")
    {
        Description = "Write the scripts and print the sbatch commands, but submit nothing",
    };

    private readonly Option<bool> _wait = new("--wait")
    {
        Description = "Wait for the merge, print its verdicts and exit with its status",
    };

    public SubmitCommand(Terminal terminal)
        : base("submit", "Run an audit on a Slurm cluster, as a job array of shards and a merge")
    {
        _terminal = terminal;
        _shards.Required = true;
        (_selection, _audit) = (new(this), new(this));
        foreach (var option in new Option[] { _shards, _dir, _cpus, _throttle, _sbatch, _dryRun, _wait })
            Options.Add(option);
        SetAction(parsed => (int)Run(parsed));
    }

    private ExitStatus Run(ParseResult parsed)
    {
        var (specification, claims) = _selection.Load(parsed);
        var only = claims.Count < specification.Claims.Count ? claims : [];
        string[] audit =
        [
            .. _audit.Words(parsed),
            .. only.SelectMany(claim => new[] { "--only", claim.Id }),
            "--",
            .. specification.Roots,
        ];
        var (shards, cpus) = ((int)parsed.GetRequiredValue(_shards)!.Value, (int?)parsed.GetValue(_cpus));
        var wait = parsed.GetValue(_wait);
        var sbatch = parsed.GetValue(_dryRun) ? null : new Sbatch();
        var folder = new SweepFolder(parsed.GetRequiredValue(_dir));
        var jobs = new SlurmJobs(folder, parsed.GetValue(_sbatch) ?? []);
        folder.Prepare(new(folder, shards, audit, specification.Sources.Texts.Keys));
        var unfinished = folder.Unfinished(shards);
        var tasks = unfinished.Count > 0 ? jobs.Array(unfinished, cpus, (int?)parsed.GetValue(_throttle)) : null;
        if (sbatch is null)
        {
            ShowCommands(tasks, jobs.Merge(tasks is null ? null : new("ARRAY_ID", Cluster: null), wait));
            return ExitStatus.Success;
        }

        SlurmJob? array = null;
        if (tasks is null)
            _terminal.WriteLine("every shard is finished");
        else
            (array, _) = sbatch.Submit("the job array", tasks, _terminal, job =>
                Announce(folder, $"array {job}: shards {SlurmJobs.Ranges(unfinished)} of {shards}")
            );
        folder.ClearResult();
        var merge = array is null ? "the merge" : $"the merge of array {array}, which stays in the queue";
        var (_, status) = sbatch.Submit(merge, jobs.Merge(array, wait), _terminal, job =>
            Announce(folder, $"merge {job}: will write {folder.Result}, and the verdicts to result.txt beside it")
        );
        return wait ? Outcome(folder, status) : ExitStatus.Success;
    }

    private void ShowCommands(params string[]?[] commands)
    {
        foreach (var arguments in commands.OfType<string[]>())
            _terminal.WriteLine($"sbatch {string.Join(' ', arguments.Select(ShellWording.Quote))}");
    }

    private void Announce(SweepFolder folder, string job)
    {
        _terminal.WriteLine(job);
        folder.RecordJob(job);
    }

    // sbatch also exits with 1 if the job is cancelled, and that must not be read as a verdict.
    private ExitStatus Outcome(SweepFolder folder, int status)
    {
        if (!File.Exists(folder.Report))
            throw new InputException($"error: the merge did not run to its end; see {folder.Logs}");
        var report = File.ReadAllText(folder.Report).TrimEnd('\n');
        if (!File.Exists(folder.Result))
            throw new InputException(report);
        foreach (var line in report.Split('\n'))
            _terminal.WriteLine(line);
        return Enum.IsDefined((ExitStatus)status) ? (ExitStatus)status : ExitStatus.BadInput;
    }
}
