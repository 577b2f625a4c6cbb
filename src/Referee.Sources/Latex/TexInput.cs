namespace Referee.Sources.Latex;

/// <summary>The unexpanded tokens still to be read, from the open files and from macros, and the ways to take arguments from them.</summary>
internal sealed class TexInput(ManuscriptFolder folder)
{
    private readonly Stack<(TexLexer Lexer, Stack<TexToken> Waiting)> _files = [];
    private Stack<TexToken> _waiting = [];
    private long _characters;
    private long _produced;

    public bool AtIsLetter { get; set; }

    /// <summary>The innermost open file.</summary>
    public TexLexer? Lexer => _files.TryPeek(out var file) ? file.Lexer : null;

    public void Open(string path, TexToken place)
    {
        if (_files.Any(file => RealPath.Of(file.Lexer.File) == RealPath.Of(path)))
            throw place.Error($"{path} includes itself");
        if (_files.Count > Limits.IncludeDepth)
            throw place.Error($"files are included deeper than the limit of {Limits.IncludeDepth}");
        var text = folder.Read(path);
        // Opening a file is work even if it is empty.
        if ((_characters += Math.Max(text.Length, 1 << 12)) > Limits.ManuscriptCharacters)
            throw place.Error(
                $"the manuscript is longer than the limit of {Limits.ManuscriptCharacters:N0} characters"
            );
        _files.Push((new(path, text), _waiting));
        _waiting = [];
    }

    public TexToken? Next()
    {
        while (_waiting.Count == 0 && Lexer is { } lexer)
        {
            if (lexer.Next(AtIsLetter) is { } token)
                return token;
            _waiting = _files.Pop().Waiting;
        }
        return _waiting.TryPop(out var waiting) ? waiting : null;
    }

    /// <summary>The next token, which a command needs.</summary>
    public TexToken Take(TexToken command) =>
        Next() ?? throw command.Error($"the text ends inside {command.Text}; is a closing bracket missing?");

    public TexToken TakeNonBlank(TexToken command)
    {
        Accept(null);
        return Take(command);
    }

    public void PutBack(TexToken token) => _waiting.Push(token);

    /// <summary>Puts what a command produced in front of the input.</summary>
    public void Insert(TexToken command, IReadOnlyList<TexToken> tokens)
    {
        Charge(command, tokens.Count + 1);
        for (var i = tokens.Count - 1; i >= 0; i--)
            _waiting.Push(tokens[i]);
    }

    public void Charge(TexToken command, long tokens)
    {
        if ((_produced += tokens) > Limits.MacroTokens)
            throw command.Error(
                $"macros expand to more than the limit of {Limits.MacroTokens:N0} tokens at {command.Text}; does one use itself?"
            );
    }

    /// <summary>Takes the next token if it is the one given. Blanks before it are dropped in any case.</summary>
    public bool Accept(string? text, bool afterBlanks = true)
    {
        while (Next() is { } token)
            if (token.Text == text)
                return true;
            else if (token.Text != " " || !afterBlanks)
            {
                PutBack(token);
                break;
            }
        return false;
    }

    /// <summary>A group without its braces, or one token.</summary>
    public List<TexToken> Argument(TexToken command) =>
        TakeNonBlank(command) switch
        {
            { Text: "{" } => Until(command, ["}"]),
            { Text: "}" } => throw command.Error($"{command.Text} lacks an argument"),
            var token => [token],
        };

    public List<TexToken>? Optional(TexToken command, bool afterBlanks = true) =>
        Accept("[", afterBlanks) ? Until(command, ["]"]) : null;

    /// <summary>The tokens before a delimiter that stands outside all braces.</summary>
    public List<TexToken> Until(TexToken command, IReadOnlyList<string> delimiter)
    {
        List<TexToken> tokens = [];
        for (var depth = 0; ; )
        {
            var token = Take(command);
            tokens.Add(token);
            if (depth == 0 && token.Text == delimiter[^1] && tokens.Count >= delimiter.Count)
            {
                Charge(command, delimiter.Count - 1);
                var start = tokens.Count - delimiter.Count;
                if (tokens[start..].Select(last => last.Text).SequenceEqual(delimiter))
                {
                    tokens.RemoveRange(start, delimiter.Count);
                    return tokens;
                }
            }
            depth += BraceChange(token);
            if (depth < 0)
                throw command.Error($"an argument of {command.Text} lacks its closing {string.Concat(delimiter)}");
            if (depth > Limits.TexNesting)
                throw TooDeep(token);
        }
    }

    public static int BraceChange(TexToken token) =>
        token.Text switch
        {
            "{" => 1,
            "}" => -1,
            _ => 0,
        };

    public static InputException TooDeep(TexToken place) =>
        place.Error($"groups, environments or macros are nested deeper than the limit of {Limits.TexNesting}");
}
