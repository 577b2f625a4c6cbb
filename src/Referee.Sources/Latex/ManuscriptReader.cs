namespace Referee.Sources.Latex;

/// <summary>Walks a manuscript from start to end, following its environments and giving each label to its item.</summary>
internal sealed class ManuscriptReader
{
    private static readonly string[] Verbatim =
    [
        "verbatim",
        "Verbatim",
        "lstlisting",
        "minted",
        "comment",
        "filecontents",
    ];

    // A label inside one of these is not that of the theorem around it.
    private static readonly string[] SelfContained = ["figure", "table", "algorithm", "wrapfigure", "proof"];

    private readonly Outline _outline = new();
    private readonly MacroTable _macros = new();
    private readonly HashSet<string> _skipped = [.. Verbatim];
    private readonly Stack<Opened> _open = [];
    private readonly TexInput _input;
    private readonly Counters _counters;
    private readonly Expander _expander;
    private readonly Definitions _definitions;
    private readonly Numbering _numbering;
    private readonly Theorems _theorems;
    private readonly Inclusions _inclusions;
    private readonly Displays _displays;
    private readonly InlineMath _inline;
    private bool _ended;

    public ManuscriptReader(ManuscriptFolder folder)
    {
        var start = new TexToken("", folder.Main, 1, 1);
        _input = new(folder);
        _counters = new(_macros, _input);
        _expander = new(_input, _macros, _counters, _outline);
        _definitions = new(_expander, _macros);
        _numbering = new(_expander, _counters, _outline, start);
        _theorems = new(_expander, _counters, _outline);
        _inclusions = new(_expander, folder, _outline);
        _displays = new(_expander, _macros, _counters, _outline, TryRun);
        _inline = new(tokens => State(tokens, isDisplayed: false));
        _input.Open(folder.Main, start);
    }

    public Outline Read()
    {
        while (!_ended && _expander.Next() is { } token)
            if (!TryRun(token))
                Follow(token);
        return _open.TryPeek(out var open)
            ? throw open.Start.Error($@"\begin{{{open.Name}}} is never ended")
            : _outline;
    }

    private bool TryRun(TexToken token) =>
        token.IsControl
        && (
            _definitions.TryRun(token)
            || _numbering.TryRun(token)
            || _theorems.TryRun(token)
            || _inclusions.TryRun(token)
        );

    private void Follow(TexToken token)
    {
        switch (token.Text)
        {
            case "{" or @"\begingroup" or @"\bgroup":
                _macros.OpenGroup(token);
                _inline.See(token);
                break;
            case "}" or @"\endgroup" or @"\egroup":
                _macros.CloseGroup();
                _inline.See(token);
                break;
            case @"\begin" or @"\end":
                var name = _expander.Name(token);
                if (_macros.TryExpandEnvironment(token, name, _input))
                    break;
                _inline.See(token, name);
                if (token.Text == @"\begin")
                    Begin(token, name);
                else
                    End(token, name);
                break;
            case @"\equation" or @"\eqnarray" or @"\align" or @"\gather" or @"\multline":
                Display(token, token.Text[1..], $@"\end{token.Text[1..]}");
                break;
            case @"\[":
                Display(token, "displaymath", @"\]");
                break;
            case "$" when !_inline.IsOpen && !_macros.InPreamble && _input.Accept("$", afterBlanks: false):
                Display(token, "displaymath", "$");
                break;
            case @"\label":
                _input.Optional(token);
                var label = _expander.Name(token);
                _outline.AddLabel(label, token);
                _open.FirstOrDefault()?.Labels?.Add(label);
                break;
            case @"\documentclass" or @"\documentstyle":
                _input.Optional(token);
                _numbering.UseClass(token, _expander.Name(token));
                _macros.InPreamble = true;
                break;
            case @"\excludecomment":
                _skipped.Add(_expander.Name(token));
                break;
            case @"\includecomment":
                _skipped.Remove(_expander.Name(token));
                break;
            case @"\string" or @"\noexpand":
                _input.Next();
                break;
            default:
                _inline.See(token);
                break;
        }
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
            _open.FirstOrDefault()?.Formulas?.Add(new(formula, isDisplayed));
    }

    private void Begin(TexToken token, string name)
    {
        if (_skipped.Contains(name.TrimEnd('*')))
        {
            if (_input.Lexer?.SkipPast($@"\end{{{name}}}") != true)
                throw token.Error($@"\begin{{{name}}} is never ended");
        }
        else if (Displays.IsDisplay(name))
            Display(token, name);
        else
            Open(token, name);
    }

    private void Open(TexToken token, string name)
    {
        _macros.OpenGroup(token);
        if (_open.Count >= Limits.TexNesting)
            throw TexInput.TooDeep(token);
        var theorem = name;
        if (name == "document")
        {
            _macros.InPreamble = false;
            _inline.Abandon();
        }
        else if (name == "appendices")
            _numbering.StartAppendix(token);
        else if (name == "restatable")
            (_, theorem) = (_input.Optional(token), _expander.Name(token));
        List<string>? labels = [];
        var formulas = SelfContained.Contains(name.TrimEnd('*')) ? null : _open.FirstOrDefault()?.Formulas;
        if (name == "subequations")
            _counters.Step(token, "equation");
        else if (_theorems.Begin(token, theorem, labels) is { } item)
        {
            formulas = [];
            _outline.Items.Add(item with { Formulas = formulas });
        }
        else
            labels = SelfContained.Contains(name.TrimEnd('*')) ? null : _open.FirstOrDefault()?.Labels;
        _open.Push(new(name, token, labels, formulas, _outline.Items.Count, _counters["equation"]));
        if (name != "subequations")
            return;
        var parent = _expander.The(token, "equation");
        _macros.Define(@"\theparentequation", new([parent]));
        _macros.Define(@"\theequation", new([parent, @"\alph", "{", "equation", "}"]));
        _counters.Set(token, "equation", 0);
    }

    private void End(TexToken token, string name)
    {
        if (!_open.TryPop(out var open))
            throw token.Error($@"\end{{{name}}} has no \begin");
        if (open.Name != name)
            throw token.Error(
                $@"\begin{{{open.Name}}} at {open.Start.File}:{open.Start.Line} is ended by \end{{{name}}}"
            );
        _macros.CloseGroup();
        _ended = name == "document" && _open.Count == 0;
        if (name != "subequations")
            return;
        _counters.Set(token, "equation", open.Equation);
        // The label of the group names each equation in it.
        for (var i = open.ItemsBefore; i < _outline.Items.Count; i++)
        {
            _input.Charge(token, open.Labels!.Count);
            _outline.Items[i] = _outline.Items[i] with { Labels = [.. _outline.Items[i].Labels, .. open.Labels] };
        }
    }

    /// <param name="Labels">Those of the item to which a label in this environment belongs.</param>
    /// <param name="Equation">The equation counter at its start.</param>
    private sealed record Opened(
        string Name,
        TexToken Start,
        List<string>? Labels,
        List<StatedFormula>? Formulas,
        int ItemsBefore,
        long Equation
    );
}
