namespace Referee.Sources.Latex;

/// <summary>What a label belongs to at some place. With neither an item nor a doubt, it is a section, a figure or the like.</summary>
internal sealed class Owner
{
    /// <summary>The labels of the item, if it is one.</summary>
    public List<string>? Labels { get; set; }

    /// <summary>Why it is not known what a label here belongs to.</summary>
    public string? Doubt { get; set; }

    /// <summary>Those of the statement that this place is in.</summary>
    public List<StatedFormula>? Formulas { get; init; }

    public bool IsFloat { get; init; }

    public Owner Copy() => (Owner)MemberwiseClone();
}

internal enum ScopeKind
{
    Braces,

    /// <summary>Between <c>\begin</c> and <c>\end</c>, which must match.</summary>
    Environment,

    /// <summary>An environment that the manuscript defines. Its text may begin and end others in any order.</summary>
    OwnEnvironment,

    /// <summary>Begun by a command such as <c>\theorem</c>. Without an <c>\endtheorem</c> it ends with what is around it.</summary>
    Command,
}

/// <param name="Name">That of the environment, or of the command whose argument the braces enclose.</param>
internal sealed record Scope(ScopeKind Kind, string? Name, TexToken Start, Owner Owner)
{
    public Owner Owner { get; set; } = Owner;

    public Action? OnClose { get; init; }

    /// <summary>Whether a token comes from the text with which the manuscript's own environment begins.</summary>
    public bool OpensWith(TexToken token) => Kind == ScopeKind.OwnEnvironment && Start == token.As(Start.Text);
}

/// <summary>The braces and environments that are open, with the document itself at the bottom.</summary>
internal sealed class Scopes(TexToken start)
{
    private readonly List<Scope> _open = [new(ScopeKind.OwnEnvironment, null, start, new())];

    public Scope Innermost => _open[^1];

    public Owner Owner => Innermost.Owner;

    /// <summary>The owner outside the manuscript's own environments that begin with a token.</summary>
    public Owner OwnerOutside(TexToken token) => (_open.FindLast(scope => !scope.OpensWith(token)) ?? _open[0]).Owner;

    public Scope? Find(ScopeKind kind, string? name = null) =>
        _open.FindLast(scope => scope.Kind == kind && (name is null || scope.Name == name));

    public void Open(Scope scope)
    {
        if (_open.Count > Limits.TexNesting)
            throw TexInput.TooDeep(scope.Start);
        _open.Add(scope);
    }

    /// <summary>Closes a scope with those inside it, except the environments, which wait for their own <c>\end</c>.</summary>
    public void Close(Scope? closed)
    {
        if (closed is null)
            return;
        for (var i = _open.Count - 1; ; i--)
        {
            var scope = _open[i];
            var isLast = ReferenceEquals(scope, closed);
            if (isLast || scope.Kind is ScopeKind.Braces or ScopeKind.Command)
            {
                _open.RemoveAt(i);
                scope.OnClose?.Invoke();
            }
            if (isLast)
                return;
        }
    }
}
