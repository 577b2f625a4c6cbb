using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Referee.Cli.Cluster;

/// <summary>A job that Slurm has accepted. Its id means something only on its cluster, which is null if sbatch names none.</summary>
internal sealed record SlurmJob(string Id, string? Cluster)
{
    public override string ToString() => Cluster is null ? Id : $"{Id} on the cluster {Cluster}";
}

/// <summary>Slurm's <c>sbatch</c>, which gets its arguments as they are, with no shell between.</summary>
internal sealed partial class Sbatch
{
    private const string ArrayRefusal = "Invalid job array specification";

    private const string ArrayAdvice =
        "\nThe number of shards must be below the cluster's MaxArraySize, which 'scontrol show config' prints, and at most "
        + "any max_array_tasks there. Give a smaller --shards, and more --cpus to each.";

    // These would act as the options --array and --wait, which the sweep decides.
    private static readonly string[] ReservedVariables = ["SBATCH_ARRAY_INX", "SBATCH_WAIT"];

    private readonly string _program;

    /// <exception cref="InputException">It is not on PATH.</exception>
    public Sbatch() =>
        _program = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => Path.GetFullPath("sbatch", Path.GetFullPath(folder)))
            .FirstOrDefault(File.Exists)
            ?? throw new InputException(
                "error: sbatch is not on PATH; submit from a login node of a Slurm cluster, or see the scripts with --dry-run"
            );

    /// <summary>Submits a job with <c>--parsable</c> among its arguments, and passes on what sbatch has to say.</summary>
    /// <param name="job">What to call the job if it is refused.</param>
    /// <param name="accepted">Told of the job as soon as its id is known, which with <c>--wait</c> is before the end.</param>
    /// <returns>The job, and the exit status of sbatch, which with <c>--wait</c> is the job's.</returns>
    public (SlurmJob Job, int Status) Submit(
        string job,
        IEnumerable<string> arguments,
        Terminal terminal,
        Action<SlurmJob> accepted
    )
    {
        using var process = Start(arguments);
        var complaints = process.StandardError.ReadToEndAsync();
        SlurmJob? submitted = null;
        // A site's wrapper may print notices of its own around the id.
        while (process.StandardOutput.ReadLine() is { } line)
            if (submitted is null && JobId().Match(line) is { Success: true } match)
            {
                var cluster = match.Groups["cluster"];
                submitted = new(match.Groups["id"].Value, cluster.Success ? cluster.Value : null);
                accepted(submitted);
            }
            else
                terminal.Complain(line);
        process.WaitForExit();
        var complaint = complaints.Result.TrimEnd();
        if (complaint != "")
            terminal.Complain(complaint);
        if (submitted is not null)
            return (submitted, process.ExitCode);
        var advice = complaint.Contains(ArrayRefusal, StringComparison.OrdinalIgnoreCase) ? ArrayAdvice : "";
        throw new InputException(
            process.ExitCode == 0
                ? $"error: sbatch gave no job id for {job}"
                : $"error: sbatch refused {job} (exit status {process.ExitCode}){advice}"
        );
    }

    private Process Start(IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(_program, arguments);
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        foreach (var name in ReservedVariables)
            start.Environment.Remove(name);
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            throw InputException.In(_program, $"cannot be run: {new Win32Exception(failure.NativeErrorCode).Message}");
        }
    }

    [GeneratedRegex(@"\A(?<id>[0-9]+)(;(?<cluster>\S+))?\z")]
    private static partial Regex JobId();
}
