using System.Text.RegularExpressions;

namespace Referee.Sources.Latex;

/// <summary>The files that TeX may read and Referee does not. Each is reported, unless it is known to hold no label.</summary>
internal sealed partial class Inclusions
{
    // What a look at the disk is charged against the limit on expansion.
    private const int LookupCharge = 200;

    // These name a file without typesetting it as LaTeX.
    private static readonly string[] Quoting =
        @"\includegraphics \includepdf \includesvg \includeonly \lstinputlisting \verbatiminput \VerbatimInput \inputminted \@addtofilelist".Split(
            ' '
        );

    private readonly List<(TexToken Place, string Name, string Reason)> _unfollowed = [];
    private readonly Dictionary<string, bool> _holdsLabels = [];

    public void NoteUnfollowed(TexToken place, string name, string reason) => _unfollowed.Add((place, name, reason));

    /// <summary>Is called last, when it is known which files were read after all.</summary>
    public void ReportUnfollowed()
    {
        foreach (var (place, name, reason) in _unfollowed)
            if (Present(place, name) is { } path ? HoldsLabels(path) : !IsSystemFile(name))
                outline.AddUnaccounted("Inclusion", name, place, reason);
    }

    /// <summary>Looks whether an unknown command, named like an inclusion, is given a LaTeX file of the folder.</summary>
    private void Suspect(TexToken command)
    {
        if (!InclusionName().IsMatch(command.Text) || Quoting.Contains(command.Text))
            return;
        var arguments = _input.Peek(command, () => BracedArguments(command)) ?? [];
        foreach (var name in arguments.Append(Path.Join([.. arguments])).Distinct())
            if (Present(command, name)?.EndsWith(".tex", StringComparison.Ordinal) == true)
                NoteUnfollowed(command, name, $"{command.Text} is not known, so the file was not read");
    }

    private List<string> BracedArguments(TexToken command)
    {
        List<string> arguments = [];
        _input.Accept("*");
        _input.Optional(command);
        while (arguments.Count < 2 && _input.Accept("{"))
            arguments.Add(TexToken.Join(_input.Until(command, ["}"])));
        return arguments;
    }

    private string? Present(TexToken place, string name)
    {
        _input.Charge(place, LookupCharge);
        return folder.Holds(name) ? Find(place, name) : null;
    }

    private bool HoldsLabels(string path)
    {
        if (!_holdsLabels.TryGetValue(path, out var holds))
            _holdsLabels[path] = holds =
                !_input.Texts.ContainsKey(path)
                && CommandName()
                    .Matches(folder.Read(path))
                    .Any(use => _input.Ledger.Carries($@"\{use.Groups[1].Value}"));
        return holds;
    }

    [GeneratedRegex("input|include|import|load|file|ExecuteMetaData", RegexOptions.IgnoreCase)]
    private static partial Regex InclusionName();

    [GeneratedRegex(@"\\(?:begin\s*\{)?([A-Za-z]+)")]
    private static partial Regex CommandName();
}
