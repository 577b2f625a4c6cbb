namespace Referee.Sources.Latex;

/// <summary>Carries out the commands that read other files.</summary>
internal sealed partial class Inclusions(Expander expander, MacroTable macros, ManuscriptFolder folder, Outline outline)
{
    /// <summary>The commands that take a folder and a file in it.</summary>
    public static readonly string[] Imports =
        @"\import \inputfrom \includefrom \subimport \subinputfrom \subincludefrom".Split(' ');

    public static readonly HashSet<string> Commands =
    [
        .. @"\input \@@input \include \subfile \subfileinclude \includestandalone".Split(' '),
        .. Imports,
    ];

    // Files of TeX distributions that manuscripts name with \input. Any other missing text could hold results.
    private static readonly string[] SystemExtensions = [".def", ".sty", ".cfg", ".clo", ".fd", ".ldf", ".bbl"];

    private static readonly string[] SystemNames =
        "amssym epsf psfig xy xypic pictex prepictex postpictex glyphtounicode insbox cyracc pdfcolor colordvi".Split(
            ' '
        );

    // The marks of a copy of a published package, as against an author's list of macros.
    private static readonly string[] Programming = [@"\catcode", @"\DeclareOption", @"\futurelet", "docstrip"];

    private readonly TexInput _input = expander.Input;
    private readonly HashSet<string> _packages = [];

    // For each file, the folders that imports have put before the manuscript's own, the innermost first.
    private readonly Dictionary<string, List<string>> _searched = [];

    public bool TryRun(TexToken command)
    {
        switch (command.Text)
        {
            case @"\input" or @"\@@input" or @"\include":
                Include(command, FileName(command).Trim('"'), Searched(command));
                break;
            case @"\includestandalone":
                _input.Optional(command);
                Include(command, expander.Name(command), Searched(command));
                break;
            case @"\subfile" or @"\subfileinclude":
                var part = expander.Name(command);
                Import(command, Path.GetDirectoryName(part) ?? "", Path.GetFileName(part));
                break;
            case var text when Imports.Contains(text):
                _input.Accept("*");
                Import(command, expander.Name(command), expander.Name(command));
                break;
            case @"\IfFileExists":
                expander.Choose(command, Exists(command, expander.Name(command)));
                break;
            case @"\usepackage" or @"\RequirePackage":
                _input.Optional(command);
                UsePackages(command, expander.Name(command).Split(',', 2, StringSplitOptions.TrimEntries));
                break;
            case @"\endinput":
                if (macros.OpenGuesses == 0)
                    _input.Lexer?.EndAfterLine();
                break;
            default:
                Suspect(command);
                return false;
        }
        return true;
    }

    public void UseClass(TexToken command, string name)
    {
        if (folder.Holds($"{name}.cls") && folder.Find(command, $"{name}.cls", ".cls") is { } path)
            new UnreadText(macros, _input.Ledger).Package(path, _input.Read(path, command));
    }

    private static bool IsSystemFile(string name) =>
        SystemExtensions.Contains(Path.GetExtension(name))
        || SystemNames.Contains(Path.GetFileNameWithoutExtension(name));

    private List<string> Searched(TexToken place) => _searched.GetValueOrDefault(place.File) ?? [];

    private string? Find(TexToken place, string name, List<string>? searched = null) =>
        (searched ?? Searched(place))
            .Append("")
            .Select(start => folder.Find(place, Path.Combine(start, name), ".tex"))
            .FirstOrDefault(path => path is not null);

    private bool Exists(TexToken command, string name)
    {
        if (Present(command, name) is not null)
            return true;
        // TeX also looks in its own folders, and may go outside this one.
        if (name.Contains('\\') || !folder.Holds(name) || IsSystemFile(name))
            expander.Guess(command);
        else
            outline.Remark(command, $"'{name}' is not in the manuscript's folder, and is taken for missing");
        return Path.GetExtension(name) == ".sty";
    }

    private void Import(TexToken command, string start, string name)
    {
        var searched = Searched(command);
        var isRelative = command.Text.StartsWith(@"\sub", StringComparison.Ordinal);
        start = isRelative && searched is [var present, ..] ? Path.Combine(present, start) : start;
        if (start.Contains('\\'))
            Include(command, Path.Join(start, name), searched);
        else
            Include(command, name, [start, .. searched]);
    }

    private string FileName(TexToken command)
    {
        var first = _input.TakeNonBlank(command);
        _input.PutBack(first);
        if (first.Text != "{")
        {
            List<TexToken> name = [];
            while (_input.Next() is { } token)
                if (token.IsControl && name.Count > 0 || token.Text is " " or "}")
                {
                    _input.PutBack(token);
                    break;
                }
                else
                    name.Add(token);
            _input.Insert(command, [command.As("{"), .. name, command.As("}")]);
        }
        return expander.Name(command);
    }

    private void Include(TexToken command, string name, List<string> searched)
    {
        if (name.Contains('\\') || name.Contains('#'))
            NoteUnfollowed(command, name, "only TeX can work out the name of the file");
        else if (Find(command, name, searched) is { } path)
        {
            _searched[path] = searched;
            _input.Open(path, command);
        }
        else if (IsSystemFile(name))
            outline.Remark(command, $"'{name}' is not in the manuscript's folder; passed over as a file of TeX's");
        else
            throw command.Error(
                $"there is no file '{Path.Join(searched.FirstOrDefault(), name)}' in the manuscript's folder"
            );
    }

    /// <summary>Reads the first package if it is the author's own, and leaves the rest to follow it.</summary>
    private void UsePackages(TexToken command, string[] names)
    {
        if (names is [_, var rest])
            _input.Insert(command, [command, command.As("{"), command.As(rest), command.As("}")]);
        var file = $"{names[0]}.sty";
        if (!folder.Holds(file))
            outline.Remark(command, $"the package '{names[0]}' is outside the manuscript's folder, and is not read");
        else if (_packages.Add(file) && folder.Find(command, file, ".sty") is { } path)
        {
            if (Programming.Any(folder.Read(path).Contains))
            {
                outline.Remark(command, $"the package '{names[0]}' needs TeX itself, and is not read");
                new UnreadText(macros, _input.Ledger).Package(path, _input.Read(path, command));
                return;
            }
            _input.PutBack(command.As(_input.AtIsLetter ? @"\makeatletter" : @"\makeatother"));
            _input.AtIsLetter = true;
            _input.Open(path, command);
        }
    }
}
