namespace Referee.Sources.Latex;

/// <summary>The unexpanded tokens still to be read, from the open files and from macros, and the ways to take arguments from them.</summary>
internal sealed partial class TexInput(ManuscriptFolder folder)
{
    /// <summary>No file can hold this token, so it marks the end of a text that is read on its own.</summary>
    public const string EndMark = @"\end of argument";

    private readonly Stack<(TexLexer Lexer, Stack<TexToken> Waiting)> _files = [];
    private Stack<TexToken> _waiting = [];
    private long _characters;
    private long _produced;
    private bool _knowingly;

    public Ledger Ledger { get; } = new();

    /// <summary>The files that have been opened, by their paths.</summary>
    public Dictionary<string, string> Texts { get; } = [];

    /// <summary>Whether the next token comes from a macro rather than from a file.</summary>
    public bool HasWaiting => _waiting.Count > 0;

    public bool AtIsLetter { get; set; }

    /// <summary>The innermost open file.</summary>
    public TexLexer? Lexer => _files.TryPeek(out var file) ? file.Lexer : null;

    public void Open(string path, TexToken place)
    {
        if (_files.Any(file => RealPath.Of(file.Lexer.File) == RealPath.Of(path)))
            throw place.Error($"{path} includes itself");
        if (_files.Count > Limits.IncludeDepth)
            throw place.Error($"files are included deeper than the limit of {Limits.IncludeDepth}");
        _files.Push((new(path, Texts[path] = Read(path, place)), _waiting));
        _waiting = [];
    }

    public void OpenPrelude() => _files.Push((new(nameof(Prelude), Prelude.Text), []));

    /// <summary>The text of a file, which counts against the manuscript's length.</summary>
    public string Read(string path, TexToken place)
    {
        var text = folder.Read(path);
        // Opening a file is work even if it is empty.
        return (_characters += Math.Max(text.Length, 1 << 12)) > Limits.ManuscriptCharacters
            ? throw place.Error(
                $"the manuscript is longer than the limit of {Limits.ManuscriptCharacters:N0} characters"
            )
            : text;
    }

    public TexToken? Next()
    {
        var next = _trial is null ? NextInAnyFile() : NextIn(_trial);
        if (next is not { IsControl: true } token)
            return next;
        if (_trial is null)
            Account(token);
        else
            _trial.Commands.Add(token);
        return token;
    }

    /// <summary>Enters a token that has been taken in the ledger.</summary>
    public void Account(TexToken token)
    {
        if (_knowingly)
            Ledger.Settle(token);
        else
            Ledger.Owe(token);
    }

    /// <summary>Takes tokens that TeX too would not carry out here, so that nothing is owed for them.</summary>
    public T Knowingly<T>(Func<T> read)
    {
        (var before, _knowingly) = (_knowingly, true);
        try
        {
            return read();
        }
        finally
        {
            _knowingly = before;
        }
    }

    /// <summary>The next token, which a command needs.</summary>
    public TexToken Take(TexToken command) =>
        Next() ?? throw Mismatch(command, $"the text ends inside {command.Text}; is a closing bracket missing?");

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
            { Text: "}" } => throw Mismatch(command, $"{command.Text} lacks an argument"),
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
                throw Mismatch(command, $"an argument of {command.Text} lacks its closing {string.Concat(delimiter)}");
            if (depth > Limits.TexNesting)
                throw TooDeep(token);
        }
    }

    /// <summary>Removes braces that enclose all of the tokens.</summary>
    public static List<TexToken> WithoutBraces(List<TexToken> tokens)
    {
        var depth = 0;
        var isEnclosed =
            tokens is [{ Text: "{" }, _, ..] && tokens.SkipLast(1).All(token => (depth += BraceChange(token)) > 0);
        return isEnclosed ? tokens[1..^1] : tokens;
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

    private TexToken? NextInAnyFile()
    {
        while (_waiting.Count == 0 && Lexer is { } lexer)
        {
            if (lexer.Next(AtIsLetter) is { } token)
                return token;
            _waiting = _files.Pop().Waiting;
        }
        return _waiting.TryPop(out var waiting) ? waiting : null;
    }
}
