using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Referee.Cli.Cluster;

/// <summary>Slurm's <c>sbatch</c>, which gets its arguments as they are, with no shell between.</summary>
internal sealed partial class Sbatch
{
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
    /// <param name="accepted">Told the job's id as soon as it is known, which with <c>--wait</c> is before the end.</param>
    /// <returns>The job's id, and the exit status of sbatch, which with <c>--wait</c> is the job's.</returns>
    public (string Id, int Status) Submit(
        string job,
        IEnumerable<string> arguments,
        Terminal terminal,
        Action<string> accepted
    )
    {
        using var process = Start(arguments);
        var complaints = process.StandardError.ReadToEndAsync();
        string? id = null;
        // A site's wrapper may print notices of its own around the id.
        while (process.StandardOutput.ReadLine() is { } line)
            if (id is null && JobId().Match(line) is { Success: true } match)
                accepted(id = match.Groups["id"].Value);
            else
                terminal.Complain(line);
        process.WaitForExit();
        if (complaints.Result.TrimEnd() is { Length: > 0 } text)
            terminal.Complain(text);
        return id is not null
            ? (id, process.ExitCode)
            : throw new InputException(
                process.ExitCode == 0
                    ? $"error: sbatch gave no job id for {job}"
                    : $"error: sbatch refused {job} (exit status {process.ExitCode})"
            );
    }

    private Process Start(IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(_program, arguments);
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            throw InputException.In(_program, $"cannot be run: {new Win32Exception(failure.NativeErrorCode).Message}");
        }
    }

    [GeneratedRegex(@"\A(?<id>[0-9]+)(;\S+)?\z")]
    private static partial Regex JobId();
}
