using System.Text.RegularExpressions;

namespace Referee.Checks.Support;

/// <summary>pdflatex as the oracle for the labels of a manuscript.</summary>
public static partial class Pdflatex
{
    /// <summary>The labels that typesetting <c>main.tex</c> writes to its .aux files, each with its number.</summary>
    public static Dictionary<string, string> Labels(string folder)
    {
        var found = Subprocess.Run(Places.Program("kpsewhich"), ["empheq.sty", "mdframed.sty"]);
        Places.RequireInstalled("texlive-latex-extra", found.Lines.Length == 2);
        var run = Subprocess.Run(
            Places.Program("pdflatex"),
            ["-halt-on-error", "-no-shell-escape", "-draftmode", "main.tex"],
            folder: folder
        );
        Assert.True(run.ExitCode == 0, string.Join('\n', run.Lines.TakeLast(12)));
        return Directory
            .EnumerateFiles(folder, "*.aux", SearchOption.AllDirectories)
            .SelectMany(path => NewLabel().Matches(File.ReadAllText(path)))
            .ToDictionary(entry => entry.Groups["label"].Value, entry => entry.Groups["number"].Value);
    }

    // Packages write entries of their own, with an @ in the name.
    [GeneratedRegex(@"\\newlabel\{(?<label>[^{}@]*)\}\{\{+(?<number>[^{}]*)")]
    private static partial Regex NewLabel();
}
