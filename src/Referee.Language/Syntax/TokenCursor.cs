namespace Referee.Language.Syntax;

/// <summary>A position in the tokens of one text, shared by the parsers of files and of expressions.</summary>
internal sealed class TokenCursor(SourceText source)
{
    private readonly List<Token> _tokens = Lexer.Tokens(source);
    private int _position;

    public Token Current => _tokens[_position];

    public Token Previous => _tokens[Math.Max(0, _position - 1)];

    public Token Peek(int ahead) => _tokens[Math.Min(_position + ahead, _tokens.Count - 1)];

    public Token Take() => _tokens[Current.Kind == TokenKind.End ? _position : _position++];

    public bool Accept(string text)
    {
        var matches = Current.Is(text);
        if (matches)
            Take();
        return matches;
    }

    public Token Expect(string text) => Current.Is(text) ? Take() : throw Unexpected($"'{text}'", [text]);

    public Token Expect(TokenKind kind, string description) =>
        Current.Kind == kind ? Take() : throw Unexpected(description, []);

    public Expr.Name Name(string description = "a name", TokenKind kind = TokenKind.Name)
    {
        var token = Expect(kind, description);
        return new(token.Span, token.Text);
    }

    public Expr.Text Text()
    {
        var token = Expect(TokenKind.Text, "text in double quotes");
        var parts = token.Text[1..^1].Split(@"\\").Select(part => part.Replace("\\\"", "\""));
        return new(token.Span, string.Join('\\', parts));
    }

    /// <summary>One item or more, separated by commas.</summary>
    public List<T> Separated<T>(Func<T> item)
    {
        List<T> items = [item()];
        while (Accept(","))
            items.Add(item());
        return items;
    }

    /// <summary>The span from a start to the last token taken.</summary>
    public Span Since(Span start) => start.To(Previous.Span);

    public InputException Unexpected(string wanted, IEnumerable<string> words) =>
        Current.Span.Error($"expected {wanted}, found {Current.Described}{Hints.ForCurrent(this, words)}");
}
