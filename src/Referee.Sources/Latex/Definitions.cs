namespace Referee.Sources.Latex;

/// <summary>Carries out the commands that define macros and environments.</summary>
internal sealed class Definitions(Expander expander, MacroTable macros)
{
    private readonly TexInput _input = expander.Input;

    /// <summary>How many groups in braces follow the name that a command defines; null if it defines none.</summary>
    public static int? GroupsAfterName(string command) =>
        command switch
        {
            @"\let" => 0,
            @"\def" or @"\edef" or @"\gdef" or @"\xdef" or @"\NewEnviron" or @"\RenewEnviron" => 1,
            @"\newcommand" or @"\renewcommand" or @"\providecommand" or @"\DeclareRobustCommand" => 1,
            @"\newenvironment" or @"\renewenvironment" => 2,
            _ when IsDocument(command, "Command") => 2,
            _ when IsDocument(command, "Environment") => 3,
            _ => null,
        };

    // A label in a definition is made when the macro is used, and is owed then.
    public bool TryRun(TexToken command) => _input.Knowingly(() => TryRun(command, global: false));

    /// <summary>Whether a command is <c>\NewDocumentCommand</c> or one of its kin.</summary>
    private static bool IsDocument(string command, string kind) =>
        command.EndsWith(kind, StringComparison.Ordinal)
        && command[..^kind.Length].Replace("Expandable", "")
            is @"\NewDocument"
                or @"\RenewDocument"
                or @"\ProvideDocument"
                or @"\DeclareDocument";

    private bool TryRun(TexToken command, bool global)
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
                Let(name, _input.TakeNonBlank(command).Text, global);
                break;
            case @"\futurelet":
                var (future, first, second) = (_input.Take(command), _input.Take(command), _input.Take(command));
                Let(future.Text, second.Text, global);
                _input.Insert(command, [first, second]);
                break;
            case @"\newcommand" or @"\renewcommand" or @"\providecommand" or @"\DeclareRobustCommand":
                Define(command, Defined(command), Command(Parameters(command), Body(command)));
                break;
            case @"\DeclareMathOperator":
                macros.Define(Defined(command), new([@"\operatorname", "{", .. Body(command), "}"]));
                break;
            case @"\DeclarePairedDelimiter":
                List<Parameter> paired =
                [
                    new Parameter.Flag("*"),
                    new Parameter.Enclosed("[", "]", []),
                    new Parameter.Plain(),
                ];
                macros.Define(Defined(command), Command(paired, [.. Body(command), "#", "3", .. Body(command)]));
                break;
            case @"\newif":
                Switch(_input.TakeNonBlank(command));
                break;
            case @"\makeatletter" or @"\makeatother":
                _input.AtIsLetter = command.Text == @"\makeatletter";
                break;
            case var text when IsDocument(text, "Command"):
                Define(command, Defined(command), Command(Parameter.Specified(command, _input, ""), Body(command)));
                break;
            default:
                return TryEnvironment(command);
        }
        return true;
    }

    // As in LaTeX, an environment is the pair of macros \name and \endname.
    private bool TryEnvironment(TexToken command)
    {
        var collects = command.Text is @"\NewEnviron" or @"\RenewEnviron";
        var isSpecified = IsDocument(command.Text, "Environment");
        if (!collects && !isSpecified && command.Text is not (@"\newenvironment" or @"\renewenvironment"))
            return false;
        _input.Accept("*");
        var name = expander.Name(command);
        var parameters = isSpecified ? Parameter.Specified(command, _input, name) : Parameters(command);
        var opening = Body(command);
        var closing = collects ? Texts(_input.Optional(command) ?? []) : Body(command);
        if (collects)
        {
            parameters.Add(new Parameter.Contents(name));
            opening =
            [
                .. opening.SelectMany<string, string>(text => text == @"\BODY" ? ["#", $"{parameters.Count}"] : [text]),
            ];
        }
        // Here the closing text can use the arguments too, so the opening text defines it.
        if (isSpecified)
            (opening, closing) = ([@"\def", $@"\end{name}", "{", .. closing, "}", .. opening], []);
        Define(command, $@"\{name}", Command(parameters, opening));
        Define(command, $@"\end{name}", new(closing));
        return true;
    }

    private static Macro Alias(string token) => new([token]) { IsAlias = true };

    private static Macro Command(List<Parameter> parameters, List<string> body) =>
        new(body) { Parameters = parameters };

    private static List<string> Texts(List<TexToken> tokens) => tokens.ConvertAll(token => token.Text);

    private void Define(TexToken command, string name, Macro macro)
    {
        var onlyProvides = command.Text.StartsWith(@"\provide", StringComparison.OrdinalIgnoreCase);
        // LaTeX has \label and \input already.
        if (!onlyProvides || macros[name] is null && !_input.Ledger.Carries(name))
            macros.Define(name, macro);
    }

    private void Let(string name, string source, bool global) =>
        macros.Define(name, macros[source] ?? Alias(source), global);

    private List<string> Body(TexToken command) => Texts(_input.Argument(command));

    private string Defined(TexToken command)
    {
        _input.Accept("*");
        return TexToken.Join(_input.Argument(command));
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
            Prefix = delimiters[0],
            Parameters = delimiters[1..]
                .ConvertAll<Parameter>(end => end.Count == 0 ? new Parameter.Plain() : new Parameter.Delimited(end)),
        };
    }

    private List<Parameter> Parameters(TexToken command)
    {
        var count = (expander.OptionalName(command) ?? "0") is [>= '0' and <= '9' and var digit]
            ? digit - '0'
            : throw command.Error("a macro has from 0 to 9 arguments");
        List<Parameter> parameters = [.. Enumerable.Repeat(new Parameter.Plain(), count)];
        if (_input.Optional(command) is { } fallback && count > 0)
            parameters[0] = new Parameter.Enclosed("[", "]", Texts(fallback));
        return parameters;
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
