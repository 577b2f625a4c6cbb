namespace Referee.Sources.Latex;

/// <summary>Carries out the commands that move counters: sections, appendices and the counter commands themselves.</summary>
internal sealed class Numbering
{
    private static readonly string[] Levels = ["chapter", "section", "subsection", "subsubsection"];
    private static readonly string[] BookClasses = ["book", "report", "memoir", "scrbook", "scrreprt"];

    private readonly Expander _expander;
    private readonly Counters _counters;
    private readonly Outline _outline;
    private string _topLevel = "section";
    private bool _inMainMatter = true;

    public Numbering(Expander expander, Counters counters, Outline outline, TexToken start)
    {
        (_expander, _counters, _outline) = (expander, counters, outline);
        counters.Set(start, "secnumdepth", Levels.Length - 1);
        counters.Set(start, "equation", 0);
        counters.ResetWith(start, "section", "chapter");
        counters.NumberWithin(start, "subsection", "section");
        counters.NumberWithin(start, "subsubsection", "subsection");
    }

    public void UseClass(TexToken place, string name)
    {
        if (name == "amsbook" || BookClasses.Contains(name))
            _topLevel = "chapter";
        if (!BookClasses.Contains(name))
            return;
        _counters.NumberWithin(place, "section", "chapter");
        _counters.NumberWithin(place, "equation", "chapter");
    }

    public void StartAppendix(TexToken place)
    {
        _counters.Set(place, _topLevel, 0);
        _counters.Set(place, Levels[Array.IndexOf(Levels, _topLevel) + 1], 0);
        _counters.Format(_topLevel, @"\Alph");
    }

    public bool TryRun(TexToken command)
    {
        switch (command.Text)
        {
            case @"\chapter" or @"\section" or @"\subsection" or @"\subsubsection":
                Section(command, command.Text[1..]);
                break;
            case @"\@startsection":
                var level = _expander.Name(command);
                for (var layout = 0; layout < 5; layout++)
                    _expander.Input.Argument(command);
                Section(command, level);
                break;
            case @"\appendix" or @"\appendices":
                StartAppendix(command);
                break;
            case @"\frontmatter" or @"\mainmatter" or @"\backmatter":
                _inMainMatter = command.Text == @"\mainmatter";
                break;
            case @"\newcounter":
                var created = _expander.Name(command);
                _counters.Set(command, created, 0);
                if (_expander.OptionalName(command) is { } outer)
                    _counters.ResetWith(command, created, outer);
                break;
            case @"\newaliascnt":
                _counters.Alias(command, _expander.Name(command), _expander.Name(command));
                break;
            case @"\stepcounter" or @"\refstepcounter":
                _counters.Step(command, _expander.Name(command));
                break;
            case @"\setcounter" or @"\addtocounter":
                var name = _expander.Name(command);
                if (_expander.Number(command) is { } number)
                    _counters.Set(command, name, number + (command.Text == @"\setcounter" ? 0 : _counters[name]));
                else
                    _outline.Remark(command, $"the value given to the counter '{name}' cannot be read, and is ignored");
                break;
            case @"\numberwithin" or @"\counterwithin" or @"\counterwithout" or @"\@addtoreset":
                Relate(command);
                break;
            default:
                return false;
        }
        return true;
    }

    private void Section(TexToken command, string level)
    {
        var numbered =
            Array.IndexOf(Levels, level) <= _counters["secnumdepth"] && (_inMainMatter || level != "chapter");
        if (!_expander.Input.Accept("*") && numbered)
            _counters.Step(command, level);
    }

    private void Relate(TexToken command)
    {
        var keepsFormat = _expander.Input.Accept("*") || command.Text == @"\@addtoreset";
        var style = _expander.Input.Optional(command) is [{ IsControl: true } given] ? given.Text : @"\arabic";
        var (inner, outer) = (_expander.Name(command), _expander.Name(command));
        var within = command.Text != @"\counterwithout";
        _counters.ResetWith(command, inner, outer, within);
        if (!keepsFormat)
            _counters.Format(inner, style, within ? outer : null);
    }
}
