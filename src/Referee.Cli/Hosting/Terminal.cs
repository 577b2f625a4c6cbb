using System.Globalization;
using System.Text;
using Referee.Documents.Ci;

namespace Referee.Cli.Hosting;

/// <summary>Where a command writes. All text passes through here, so none of it can carry a terminal escape or a workflow command.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error)
{
    /// <summary>Whether the output is a screen that can show progress.</summary>
    public bool IsScreen { get; init; }

    /// <summary>Whether GitHub Actions reads the output.</summary>
    public bool IsGitHubLog { get; init; }

    /// <summary>The folder from which annotations name files.</summary>
    public string Workspace { get; init; } = ".";

    /// <summary>The file that GitHub Actions shows on the page of the job, to which every command of a step adds.</summary>
    public string? StepSummary { get; init; }

    /// <summary>The words that start this program, for the commands that it suggests.</summary>
    public IReadOnlyList<string> Invocation { get; init; } = ["referee"];

    public static Terminal OfProcess() =>
        new(Writer(Console.OpenStandardOutput()), Writer(Console.OpenStandardError()))
        {
            IsScreen = !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
            IsGitHubLog = Environment.GetEnvironmentVariable("GITHUB_ACTIONS") == "true",
            Workspace = Environment.GetEnvironmentVariable("GITHUB_WORKSPACE") is { Length: > 0 } folder ? folder : ".",
            StepSummary = Environment.GetEnvironmentVariable("GITHUB_STEP_SUMMARY") is { Length: > 0 } file
                ? file
                : null,
            Invocation = (Environment.GetEnvironmentVariable("REFEREE_COMMAND"), Environment.ProcessPath) switch
            {
                ({ Length: > 0 } launcher, _) => [launcher],
                (_, { } host) when Path.GetFileNameWithoutExtension(host) != "dotnet" => [host],
                _ => ["dotnet", typeof(Terminal).Assembly.Location],
            },
        };

    public bool IsStepSummary(string path) => StepSummary is not null && RealPath.Of(path) == RealPath.Of(StepSummary);

    public void WriteLine(string line) => Output.WriteLine(Printable(line));

    /// <summary>Writes a message, which may have several lines, to standard error.</summary>
    public void Complain(string message)
    {
        foreach (var line in message.Split('\n'))
            Error.WriteLine(Printable(line));
    }

    /// <summary>The text with every character that could move the cursor, reorder a line or command a CI runner spelt out.</summary>
    public static string Printable(string line)
    {
        var printable = new StringBuilder(line.Length);
        foreach (var letter in line)
            if (letter != '\t' && (char.IsControl(letter) || char.GetUnicodeCategory(letter) == UnicodeCategory.Format))
                printable.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}");
            else
                printable.Append(letter);
        return GitHubAnnotations.Inert(printable.ToString());
    }

    // The console's streams drop what is written to a closed pipe, so `referee audit | head` ends quietly.
    private static StreamWriter Writer(Stream stream) => new(stream, new UTF8Encoding(false)) { AutoFlush = true };
}
