namespace Referee.Sources.Latex;

/// <summary>
/// Watches the running text for inline formulas. It takes no token away from the reader, so a stray dollar sign hides nothing.
/// </summary>
/// <param name="found">Is given each formula when it ends.</param>
internal sealed class InlineMath(Action<List<TexToken>> found)
{
    private List<TexToken>? _tokens;
    private string _closing = "";
    private int _depth;

    public bool IsOpen => _tokens is not null;

    public void Abandon() => _tokens = null;

    public void See(TexToken token)
    {
        if (token.Text == @"\par")
            Abandon();
        else if (_tokens is null)
            Start(token);
        else if (_depth == 0 && token.Text == _closing)
            Finish(_tokens);
        else
            Add(token, _tokens);
    }

    /// <summary>Sees a <c>\begin</c> or an <c>\end</c> with its name.</summary>
    public void See(TexToken command, string environment)
    {
        if (environment == "math")
            See(command.As(command.Text == @"\begin" ? @"\(" : @"\)"));
        else
            _tokens?.AddRange(command.WithName(environment));
    }

    private void Start(TexToken token)
    {
        if (token.Text is "$" or @"\(")
            (_tokens, _closing, _depth) = ([], token.Text == "$" ? "$" : @"\)", 0);
    }

    private void Add(TexToken token, List<TexToken> tokens)
    {
        _depth += TexInput.BraceChange(token);
        if (_depth < 0)
            Abandon();
        else if (token.Text is not (@"\relax" or @"\begingroup" or @"\endgroup" or @"\qedhere"))
            tokens.Add(token);
    }

    private void Finish(List<TexToken> tokens)
    {
        _tokens = null;
        found(Chain.Trimmed(tokens));
    }
}
