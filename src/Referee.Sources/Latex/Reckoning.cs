using System.Text.RegularExpressions;

namespace Referee.Sources.Latex;

/// <summary>Reports what the <see cref="Ledger"/> still holds when the reading has ended, by the name that it has in the file.</summary>
internal sealed partial class Reckoning(TexInput input, Inclusions inclusions, Outline outline)
{
    private const string Unread = "it stands in text that was not read";

    private readonly Dictionary<string, string[]> _lines = [];

    public void Report()
    {
        var debts = input.Ledger.Debts.OrderBy(debt => debt.Key.File, StringComparer.Ordinal);
        foreach (var (token, reason) in debts.ThenBy(debt => (debt.Key.Line, debt.Key.Column)))
            Report(token, reason);
        inclusions.ReportUnfollowed();
    }

    private void Report(TexToken token, string? reason)
    {
        // A token from the body of a macro has the place of the macro's use, so the command written there may be another.
        var written = WrittenAt(token);
        var command = written.Groups["command"].Value;
        var arguments = written.Groups["argument"].Captures.Select(capture => capture.Value.Trim()).ToList();
        switch (command, arguments)
        {
            case (@"\label", [var label, ..]):
                if (!outline.Labels.ContainsKey(label))
                    outline.AddUnaccounted("Label", label, token, reason ?? Unread);
                break;
            case (@"\begin", [var environment, ..]):
                if (input.Ledger.Carries($@"\{environment}"))
                    Maker("Environment", environment);
                break;
            case (_, [_, ..]) when Inclusions.Commands.Contains(command) || command == @"\InputIfFileExists":
                var file = Inclusions.Imports.Contains(command) ? Path.Join([.. arguments]) : arguments[0];
                inclusions.NoteUnfollowed(token, file, reason ?? Unread);
                break;
            default:
                if (token.Text != @"\begin")
                    Maker("Command", command == "" ? token.Text : command);
                break;
        }

        void Maker(string what, string name) =>
            outline.AddUnaccounted(
                what,
                name,
                token,
                $"it can make a label or read a file, and {reason ?? "it was not expanded"}"
            );
    }

    private Match WrittenAt(TexToken token)
    {
        if (!_lines.TryGetValue(token.File, out var lines))
            _lines[token.File] = lines = input.Texts[token.File].Split('\n');
        var line = lines[token.Line - 1];
        var start = token.Column - 1;
        return Use().Match(line.Substring(start, Math.Min(line.Length - start, Limits.TexNameLength)));
    }

    [GeneratedRegex(@"^(?<command>\\[A-Za-z@]+)\*?\s*(\[[^\]]*\])?(\s*\{(?<argument>[^{}]*)\}){0,2}")]
    private static partial Regex Use();
}
