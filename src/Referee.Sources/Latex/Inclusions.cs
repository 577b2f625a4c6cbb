namespace Referee.Sources.Latex;

/// <summary>Carries out the commands that read other files.</summary>
internal sealed class Inclusions(Expander expander, ManuscriptFolder folder, Outline outline)
{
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

    public bool TryRun(TexToken command)
    {
        switch (command.Text)
        {
            case @"\input" or @"\include" or @"\subfile":
                Include(command, FileName(command).Trim('"'));
                break;
            case @"\usepackage" or @"\RequirePackage":
                _input.Optional(command);
                UsePackages(command, expander.Name(command).Split(',', 2, StringSplitOptions.TrimEntries));
                break;
            case @"\endinput":
                _input.Lexer?.EndAfterLine();
                break;
            default:
                return false;
        }
        return true;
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

    private void Include(TexToken command, string name)
    {
        if (folder.Find(command, name, ".tex") is { } path)
            _input.Open(path, command);
        else if (
            SystemExtensions.Contains(Path.GetExtension(name))
            || SystemNames.Contains(Path.GetFileNameWithoutExtension(name))
        )
            outline.Remark(command, $"'{name}' is not in the manuscript's folder; passed over as a file of TeX's");
        else
            throw command.Error($"there is no file '{name}' in the manuscript's folder");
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
                return;
            }
            _input.PutBack(command.As(_input.AtIsLetter ? @"\makeatletter" : @"\makeatother"));
            _input.AtIsLetter = true;
            _input.Open(path, command);
        }
    }
}
