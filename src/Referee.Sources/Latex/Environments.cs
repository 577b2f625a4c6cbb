namespace Referee.Sources.Latex;

/// <summary>Begins and ends the environments other than displays, and decides whose the labels in each are.</summary>
internal sealed class Environments(
    Expander expander,
    MacroTable macros,
    Counters counters,
    Scopes scopes,
    Theorems theorems,
    Attribution attribution,
    Outline outline
)
{
    private const string Subequations = "subequations";

    private readonly TexInput _input = expander.Input;
    private readonly HashSet<string> _verbatim =
    [
        "verbatim",
        "Verbatim",
        "lstlisting",
        "minted",
        "comment",
        "filecontents",
    ];
    private readonly HashSet<string> _layout = [];
    private readonly HashSet<string> _lists = [];

    /// <summary>Carries out a command that declares an environment, or that begins or ends one without <c>\begin</c>.</summary>
    public bool TryRun(TexToken command)
    {
        switch (command.Text)
        {
            case @"\DefineVerbatimEnvironment" or @"\lstnewenvironment":
            case @"\excludecomment" or @"\excludeversion" when macros.OpenGuesses == 0:
                _verbatim.Add(expander.Name(command));
                return true;
            // Text that is excluded only on a guess is read.
            case @"\excludecomment" or @"\excludeversion":
            case @"\includecomment" or @"\includeversion" or @"\specialcomment":
                var included = expander.Name(command);
                _verbatim.Remove(included);
                _layout.Add(included);
                return true;
            case @"\newlist":
                _lists.Add(expander.Name(command));
                return true;
            case @"\verbatim" or @"\comment" when scopes.Innermost.OpensWith(command):
                SkipToEnd(command, scopes.Innermost.Name!);
                return true;
            case ['\\', 'e', 'n', 'd', _, ..] when scopes.Find(ScopeKind.Command, command.Text[4..]) is { } scope:
                scopes.Close(scope);
                return true;
            case ['\\', .. var name]
                when !macros.InPreamble && (theorems.Knows(name) || name is Subequations or "enumerate"):
                if (
                    scopes.Innermost.Kind == ScopeKind.Command
                    && scopes.Innermost.Start != command.As(scopes.Innermost.Start.Text)
                )
                    scopes.Close(scopes.Innermost);
                Open(ScopeKind.Command, command, name);
                return true;
            default:
                return false;
        }
    }

    public void BeginOwn(TexToken token, string name) =>
        scopes.Open(new(ScopeKind.OwnEnvironment, name, token, KnownOwner(token, name) ?? UnknownOwner(name)));

    public void Begin(TexToken token, string name)
    {
        var isVerbatim = _verbatim.Contains(name.TrimEnd('*')) && !(name == "comment" && theorems.Knows(name));
        macros.OpenGroup(token);
        if (!isVerbatim)
        {
            Open(ScopeKind.Environment, token, name);
            return;
        }
        if (name == "lstlisting" && LabelOption(token) is { } label)
            outline.AddLabel(label, token);
        SkipToEnd(token, scopes.Innermost.OpensWith(token) ? scopes.Innermost.Name! : name);
        scopes.Open(new(ScopeKind.Environment, name, token, scopes.Owner));
    }

    public void End(TexToken token, string name)
    {
        var open = scopes.Find(ScopeKind.Environment) ?? throw token.Error($@"\end{{{name}}} has no \begin");
        if (open.Name != name)
            throw token.Error(
                $@"\begin{{{open.Name}}} at {open.Start.File}:{open.Start.Line} is ended by \end{{{name}}}"
            );
        macros.CloseGroup();
        scopes.Close(open);
    }

    private void Open(ScopeKind kind, TexToken token, string name)
    {
        if (name == Subequations)
        {
            OpenSubequations(kind, token);
            return;
        }
        var option = LabelOption(token);
        var owner = Statement(token, name) ?? KnownOwner(token, name) ?? UnknownOwner(name);
        scopes.Open(new(kind, name, token, owner));
        if (owner.Doubt is not null)
            _input.Ledger.Owe(token);
        // To a list, label= is the text of its marks.
        if (option is not null && !IsList(name) && !Markup.IsLayout(name))
            attribution.Give(option, token);
        if (theorems.LabelArgument(token, name) is { } label)
            attribution.Give(label, token);
    }

    private string? LabelOption(TexToken token) => new Options(_input.Peek(token, () => _input.Optional(token))).Label;

    private Owner? Statement(TexToken token, string name)
    {
        if (name.TrimEnd('*') == "restatable")
            (_, name, _) = (_input.Optional(token), expander.Name(token), _input.Argument(token));
        if (theorems.Begin(token, name) is not { } item)
            return null;
        var owner = new Owner { Labels = [], Formulas = [] };
        outline.Items.Add(item with { Labels = owner.Labels, Formulas = owner.Formulas });
        return owner;
    }

    private Owner? KnownOwner(TexToken token, string name) =>
        Markup.IsFloat(name) ? new() { IsFloat = true }
        : Markup.IsProof(name) ? new()
        : IsList(name) ? scopes.OwnerOutside(token).Copy()
        : Markup.IsLayout(name) || _layout.Contains(name) ? scopes.Owner
        : null;

    private bool IsList(string name) => Markup.IsNumberedList(name) || _lists.Contains(name);

    private Owner UnknownOwner(string name) =>
        new()
        {
            Doubt = $"it stands in the environment '{name}', which is not known",
            Formulas = scopes.Owner.Formulas,
        };

    private void SkipToEnd(TexToken token, string name)
    {
        // In a macro's argument the text has been cut into tokens already, and the file has been read past it.
        var isEnded = _input.HasWaiting
            ? _input.TryKnowingly(token, () => new Parameter.Contents(name).Take(token, _input)) is null
            : _input.Lexer?.SkipTo($@"\end{{{name}}}") == true;
        if (!isEnded)
            throw token.Error($@"\begin{{{name}}} is never ended");
    }

    private void OpenSubequations(ScopeKind kind, TexToken token)
    {
        counters.Step(token, "equation");
        var (itemsBefore, value, parent) = (outline.Items.Count, counters["equation"], expander.The(token, "equation"));
        macros.Define(@"\theparentequation", new([parent]));
        macros.Define(@"\theequation", new([parent, @"\alph", "{", "equation", "}"]));
        counters.Set(token, "equation", 0);
        List<string> labels = [];
        var owner = new Owner { Labels = labels, Formulas = scopes.Owner.Formulas };
        scopes.Open(new(kind, Subequations, token, owner) { OnClose = Close });

        void Close()
        {
            counters.Set(token, "equation", value);
            _input.Charge(token, (1L + labels.Count) * (outline.Items.Count - itemsBefore));
            outline.NameEquations(itemsBefore, labels);
        }
    }
}
