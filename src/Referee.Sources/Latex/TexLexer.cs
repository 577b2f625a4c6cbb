namespace Referee.Sources.Latex;

/// <summary>Cuts one file into tokens by TeX's rules for blanks and comments. It reads on demand, so that verbatim text can be skipped.</summary>
internal sealed class TexLexer(string file, string text)
{
    private static readonly string[] Ascii = [.. Enumerable.Range(0, 128).Select(code => $"{(char)code}")];

    // What the rest of this line is known to lack, so that a long line is not searched for it again and again.
    private readonly HashSet<char> _absent = [];
    private bool _isLastLine;
    private int _position;
    private int _line = 1;
    private int _lineStart;
    private int _addressEnd;
    private bool _lineIsBlank = true;
    private bool _skipsBlanks = true;

    public string File => file;

    /// <summary>Where the reading stands, so that it can go back there.</summary>
    public State Place
    {
        get => new(_position, _line, _lineStart, _addressEnd, _lineIsBlank, _skipsBlanks);
        set
        {
            if (value.Line != _line)
                _absent.Clear();
            (_position, _line, _lineStart, _addressEnd, _lineIsBlank, _skipsBlanks) = value;
        }
    }

    public TexToken? Next(bool atIsLetter)
    {
        while (_position < text.Length)
        {
            var (start, first, wasBlank, skipped) = (_position, text[_position], _lineIsBlank, _skipsBlanks);
            var token = new TexToken(" ", file, _line, start - _lineStart + 1);
            if (first == '%' && start >= _addressEnd)
                MoveTo(text.IndexOf('\n', start) is >= 0 and var end ? end + 1 : text.Length);
            else if (char.IsWhiteSpace(first) || first == '\uFEFF')
            {
                MoveTo(start + 1);
                _skipsBlanks = true;
                if (first == '\n' && wasBlank)
                    return token.As(@"\par");
                if (!skipped)
                    return token;
            }
            else
            {
                (_lineIsBlank, _skipsBlanks) = (false, false);
                return token.As(first == '\\' ? ControlSequence(atIsLetter) : Character());
            }
        }
        return null;
    }

    /// <summary>Moves to the next occurrence of a text, or to the end if there is none.</summary>
    public bool SkipTo(string end)
    {
        var found = text.IndexOf(end, _position, StringComparison.Ordinal);
        MoveTo(found < 0 ? text.Length : found);
        return found >= 0;
    }

    /// <summary>As <c>\endinput</c>: the present line is the last.</summary>
    public void EndAfterLine()
    {
        if (!_isLastLine && text.IndexOf('\n', _position) is >= 0 and var end)
            text = text[..end];
        _isLastLine = true;
    }

    private string ControlSequence(bool atIsLetter)
    {
        var start = _position++;
        while (_position < text.Length && (char.IsAsciiLetter(text[_position]) || atIsLetter && text[_position] == '@'))
            _position++;
        _skipsBlanks = _position > start + 1 || _position == text.Length || char.IsWhiteSpace(text[_position]);
        if (!_skipsBlanks)
            return $@"\{Character()}";
        var name = _position > start + 1 ? text[start.._position] : @"\ ";
        if (name is @"\verb" or @"\lstinline")
            SkipVerbatimArgument(name);
        // A percent sign in an address starts no comment.
        else if (name is @"\url" or @"\href" && text.AsSpan(_position) is ['{', .. var address])
            _addressEnd = _position + 1 + address.IndexOfAny("{}\n");
        return name;
    }

    private void SkipVerbatimArgument(string command)
    {
        var start = text.AsSpan(_position) switch
        {
            ['*', ..] => _position + 1,
            ['[', ..] when command == @"\lstinline" => FindOnLine(']', _position) + 1,
            _ => _position,
        };
        // A brace after \verb closes a group in which the command is only named.
        if (start is not { } at || at >= text.Length || text[at] is '}' or '\n')
            return;
        if (FindOnLine(text[at] == '{' ? '}' : text[at], at + 1) is { } end)
            (_position, _skipsBlanks) = (end + 1, false);
    }

    private int? FindOnLine(char wanted, int from)
    {
        if (
            !_absent.Contains(wanted)
            && text.AsSpan(from).IndexOfAny(wanted, '\n') is >= 0 and var length
            && text[from + length] == wanted
        )
            return from + length;
        _absent.Add(wanted);
        return null;
    }

    private string Character()
    {
        var (start, first) = (_position, text[_position]);
        _position += char.IsSurrogatePair(text, start) ? 2 : 1;
        return char.IsAscii(first) ? Ascii[first] : text[start.._position];
    }

    private void MoveTo(int end)
    {
        for (; _position < end; _position++)
            if (text[_position] == '\n')
            {
                (_line, _lineStart, _lineIsBlank, _skipsBlanks) = (_line + 1, _position + 1, true, true);
                _absent.Clear();
            }
    }

    public readonly record struct State(
        int Position,
        int Line,
        int LineStart,
        int AddressEnd,
        bool LineIsBlank,
        bool SkipsBlanks
    );
}
