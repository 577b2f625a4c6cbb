namespace Referee.Sources.Latex;

/// <summary>
/// Walks a manuscript from start to end, and hands each command to the part that carries it out. Every label ends as an
/// item's, as known to need no claim, or as unaccounted: <see cref="Attribution"/> sees to the labels that are read, and
/// the <see cref="Ledger"/> to those that are not.
/// </summary>
internal sealed class ManuscriptReader
{
    private readonly Outline _outline = new();
    private readonly TexInput _input;
    private readonly MacroTable _macros;
    private readonly Scopes _scopes;
    private readonly Counters _counters;
    private readonly Expander _expander;
    private readonly Definitions _definitions;
    private readonly Numbering _numbering;
    private readonly Theorems _theorems;
    private readonly Inclusions _inclusions;
    private readonly Displays _displays;
    private readonly InlineMath _inline;
    private readonly Attribution _attribution;
    private readonly Environments _environments;
    private bool _ended;

    public ManuscriptReader(ManuscriptFolder folder)
    {
        var start = new TexToken("", folder.Main, 1, 0);
        _input = new(folder);
        _macros = new(_input.Ledger);
        _scopes = new(start);
        _counters = new(_macros, _input);
        _expander = new(_input, _macros, _counters, _outline);
        _definitions = new(_expander, _macros);
        _numbering = new(_expander, _counters, _outline, start);
        _theorems = new(_expander, _macros, _counters, _outline);
        _inclusions = new(_expander, _macros, folder, _outline);
        _displays = new(_expander, _macros, _counters, _outline, TryRun);
        _inline = new(tokens => State(tokens, isDisplayed: false));
        _attribution = new(_expander, _macros, _scopes, _theorems, _outline);
        _environments = new(_expander, _macros, _counters, _scopes, _theorems, _attribution, _outline);
        _macros.Define(@"\jobname", new([Path.GetFileNameWithoutExtension(folder.Main)]));
        _input.Open(folder.Main, start);
        _input.OpenPrelude();
    }

    public Outline Read()
    {
        while (!_ended && _expander.Next() is { } token)
        {
            var isCarriedOut = token.IsControl && TryCommand(token) || TryDisplay(token);
            if (!isCarriedOut)
                Pass(token);
            _attribution.Pass(token, isCarriedOut);
            _expander.InInlineMath = _inline.IsOpen;
        }
        if (_scopes.Find(ScopeKind.Environment) is { } open)
            throw open.Start.Error($@"\begin{{{open.Name}}} is never ended");
        while (_scopes.Find(ScopeKind.Command) is { } unended)
            _scopes.Close(unended);
        new Reckoning(_input, _inclusions, _outline).Report();
        return _outline;
    }

    private bool TryCommand(TexToken command)
    {
        // A preamble names commands in order to change them, as in \titleformat{\section}, and prints nothing.
        if (_macros.InPreamble && (Markup.IsHeading(command.Text) || IsOnlyNamed(command)))
        {
            _input.Ledger.Settle(command);
            return true;
        }
        _attribution.See(command);
        return TryStructure(command) || TryRun(command) || _environments.TryRun(command);
    }

    private bool IsOnlyNamed(TexToken command) =>
        _scopes.Innermost is { Kind: ScopeKind.Braces, Name: not null }
        && command.Text is not (@"\begingroup" or @"\endgroup" or @"\makeatletter" or @"\makeatother")
        && _input.IsNext(command, "}");

    /// <summary>Carries out a command that may also stand in a display.</summary>
    private bool TryRun(TexToken token)
    {
        var isRun =
            token.IsControl
            && (
                _definitions.TryRun(token)
                || _numbering.TryRun(token)
                || _theorems.TryRun(token)
                || _inclusions.TryRun(token)
            );
        if (isRun)
            _input.Ledger.Settle(token);
        return isRun;
    }

    private bool TryStructure(TexToken command)
    {
        switch (command.Text)
        {
            case @"\begin" or @"\end":
                _input.Ledger.Settle(command);
                Environment(command, _expander.Name(command));
                break;
            case @"\label":
                _attribution.Give(_expander.Label(command), command);
                break;
            case @"\refstepcounter":
                var counter = _expander.Name(command);
                _counters.Step(command, counter);
                _attribution.Stepped(command, counter);
                break;
            case @"\documentclass" or @"\documentstyle":
                UseClass(command);
                break;
            case @"\string" or @"\noexpand" or @"\meaning":
                _input.Knowingly(_input.Next);
                break;
            default:
                if (Expander.Left(command) is not { } left)
                    return false;
                _scopes.Close(_scopes.Find(ScopeKind.OwnEnvironment, left));
                break;
        }
        return true;
    }

    private bool TryDisplay(TexToken token)
    {
        if (token.Text == @"\[")
            Display(token, "displaymath", @"\]");
        else if (token.Text == "$" && !_inline.IsOpen && !_macros.InPreamble && _input.Accept("$", afterBlanks: false))
            Display(token, "displaymath", "$");
        else if (token.IsControl && !_macros.InPreamble && Displays.IsDisplay(token.Text[1..]))
            Display(token, token.Text[1..], $@"\end{token.Text[1..]}");
        else
            return false;
        return true;
    }

    private void Pass(TexToken token)
    {
        if (token.Text is "{" or @"\begingroup" or @"\bgroup")
            _macros.OpenGroup(token);
        else if (token.Text is "}" or @"\endgroup" or @"\egroup")
            _macros.CloseGroup();
        _inline.See(token);
    }

    private void Environment(TexToken command, string name)
    {
        var begins = command.Text == @"\begin";
        if (_expander.TryExpandEnvironment(command, name))
        {
            if (begins)
                _environments.BeginOwn(command, name);
            return;
        }
        _inline.See(command, name);
        if (!begins)
            End(command, name);
        else if (Displays.IsDisplay(name))
            Display(command, name);
        else
            Begin(command, name);
    }

    private void Begin(TexToken command, string name)
    {
        _environments.Begin(command, name);
        if (name == "document")
        {
            (_macros.InPreamble, _outline.IsDocument) = (false, true);
            _inline.Abandon();
        }
        else if (name is "appendix" or "appendices")
            _numbering.StartAppendix(command);
    }

    private void End(TexToken command, string name)
    {
        var isGuess = _macros.OpenGuesses > 0;
        _environments.End(command, name);
        if (name != "document")
            return;
        _ended = _scopes.Find(ScopeKind.Environment) is null;
        if (!_ended && IsInIncludedFile(command))
            _input.Lexer?.EndAfterLine();
        else if (_ended && isGuess)
            while (_input.Next() is { } token)
                _input.Ledger.Owe(
                    token,
                    $@"it stands after the \end{{document}} of line {command.Line}, which TeX may skip"
                );
    }

    private void UseClass(TexToken command)
    {
        // A part that can be typeset alone has a preamble of its own, which the whole ignores.
        if (_outline.IsDocument)
        {
            if (IsInIncludedFile(command))
                _input.TryKnowingly(command, () => SkipPreamble(command));
            return;
        }
        _input.Optional(command);
        var name = _expander.Name(command);
        _numbering.UseClass(command, name);
        _inclusions.UseClass(command, name);
        _macros.InPreamble = true;
    }

    // If an environment of the same file is open, a document in it is only quoted.
    private bool IsInIncludedFile(TexToken token) => _scopes.Find(ScopeKind.Environment)?.Start.File != token.File;

    private void SkipPreamble(TexToken command)
    {
        var token = _input.Take(command);
        while (token.Text != @"\begin" || TexToken.Join(_input.Argument(command)) != "document")
            token = _input.Take(command);
        _input.Insert(command, token.WithName("document"));
    }

    private void Display(TexToken start, string environment, string? closing = null)
    {
        _inline.Abandon();
        foreach (var formula in Chain.All(_displays.Read(start, environment, closing)))
            State(formula, isDisplayed: true);
    }

    private void State(List<TexToken> formula, bool isDisplayed)
    {
        if (formula.Count > 0)
            _scopes.Owner.Formulas?.Add(new(formula, isDisplayed));
    }
}
