namespace Referee.Sources.Latex;

/// <summary>Carries out the commands that define macros and environments.</summary>
internal sealed class Definitions(Expander expander, MacroTable macros)
{
    private readonly TexInput _input = expander.Input;

    public bool TryRun(TexToken command, bool global = false)
    {
        switch (command.Text)
        {
            case @"\global":
                var next = expander.Next();
                while (next?.Text is @"\long" or @"\global" or " ")
                    next = expander.Next();
                if (next is { } prefixed && !TryRun(prefixed, global: true))
                    _input.PutBack(prefixed);
                break;
            case @"\def" or @"\edef" or @"\gdef" or @"\xdef":
                macros.Define(
                    _input.TakeNonBlank(command).Text,
                    Plain(command),
                    global || command.Text[1] is 'g' or 'x'
                );
                break;
            case @"\let":
                var name = _input.TakeNonBlank(command).Text;
                _input.Accept("=");
                var source = _input.TakeNonBlank(command).Text;
                macros.Define(name, macros[source] ?? Alias(source), global);
                break;
            case @"\newcommand" or @"\renewcommand" or @"\providecommand" or @"\DeclareRobustCommand":
                var (defined, macro) = (Defined(command), WithArguments(command));
                if (command.Text != @"\providecommand" || macros[defined] is null)
                    macros.Define(defined, macro);
                break;
            case @"\DeclareMathOperator":
                macros.Define(Defined(command), new([@"\operatorname", "{", .. Body(command), "}"]));
                break;
            case @"\DeclarePairedDelimiter":
                macros.Define(
                    Defined(command),
                    Macro.Taking(2, [.. Body(command), "#", "2", .. Body(command)]) with
                    {
                        Default = [],
                        AllowsStar = true,
                    }
                );
                break;
            case @"\newenvironment" or @"\renewenvironment":
                _input.Accept("*");
                var environment = expander.Name(command);
                macros.Define(MacroTable.BeginOf(environment), WithArguments(command));
                macros.Define(MacroTable.EndOf(environment), new(Body(command)));
                break;
            case @"\newif":
                Switch(_input.TakeNonBlank(command));
                break;
            case @"\makeatletter" or @"\makeatother":
                _input.AtIsLetter = command.Text == @"\makeatletter";
                break;
            default:
                return false;
        }
        return true;
    }

    private static Macro Alias(string token) => new([token]) { IsAlias = true };

    private static List<string> Texts(List<TexToken> tokens) => tokens.ConvertAll(token => token.Text);

    private List<string> Body(TexToken command) => Texts(_input.Argument(command));

    private string Defined(TexToken command)
    {
        _input.Accept("*");
        return string.Concat(Body(command)).Trim();
    }

    private Macro Plain(TexToken command)
    {
        List<List<string>> delimiters =
        [
            [],
        ];
        for (var token = _input.Take(command); token.Text != "{"; token = _input.Take(command))
            if (token.Text != "#")
                delimiters[^1].Add(token.Text);
            else if (_input.Take(command).Text == "{")
                break;
            else
                delimiters.Add([]);
        var body = _input.Until(command, ["}"]);
        return new(Texts(command.Text[1] is 'e' or 'x' ? expander.Expand(command, body) : body))
        {
            Delimiters = delimiters,
        };
    }

    private Macro WithArguments(TexToken command)
    {
        var count = (expander.OptionalName(command) ?? "0") is [>= '0' and <= '9' and var digit]
            ? digit - '0'
            : throw command.Error("a macro has from 0 to 9 arguments");
        var fallback = _input.Optional(command);
        return Macro.Taking(count, Body(command)) with { Default = fallback is null ? null : Texts(fallback) };
    }

    private void Switch(TexToken test)
    {
        if (test.Text is not ['\\', 'i', 'f', .. var name])
            throw test.Error(@"the name after \newif must begin with \if");
        macros.Define(test.Text, Alias(@"\iffalse"));
        macros.Define($@"\{name}true", new([@"\let", test.Text, @"\iftrue"]));
        macros.Define($@"\{name}false", new([@"\let", test.Text, @"\iffalse"]));
    }
}
