using Superpower;
using Superpower.Model;
using Superpower.Parsers;
using Spans = Superpower.Parsers.Span;

namespace Referee.Language.Syntax;

internal enum TokenKind
{
    Name,
    Keyword,
    Symbol,
    Number,
    Text,
    ClaimId,
    End,
}

internal sealed record Token(TokenKind Kind, Span Span, string Text)
{
    private const int LongestQuotation = 40;

    public bool Is(string text) => Text == text && Kind != TokenKind.ClaimId;

    public string Described =>
        Kind == TokenKind.End ? "the end of the text" : $"'{Text[..Math.Min(Text.Length, LongestQuotation)]}'";
}

/// <summary>
/// Cuts text into tokens. A claim id may hold dots and hyphens, so the lexer tracks the places where one stands:
/// after <c>claim</c>, and after a <c>corrects</c> or <c>uses</c> that opens a clause.
/// </summary>
internal static class Lexer
{
    public static readonly string[] Keywords =
        "claim def forall where let assert in if then else true false not and or implies iff mod".Split(' ');

    private static readonly string[] Symbols = "-> .. == != <= >= < > + - * / ^ ( ) [ ] , : =".Split(' ');

    private static readonly TextParser<TextSpan> Blank = Spans.WithAll(c => char.IsWhiteSpace(c) || c == '\uFEFF');
    private static readonly TextParser<TextSpan> Word = Spans.WithAll(c => char.IsLetterOrDigit(c) || c is '_' or '\'');
    private static readonly TextParser<TextSpan> Digits = Spans.WithAll(char.IsAsciiDigit);
    private static readonly TextParser<TextSpan> Id = Spans.WithAll(c =>
        char.IsLetterOrDigit(c) || c is '.' or '-' or '_'
    );

    public static List<Token> Tokens(SourceText source)
    {
        var tokens = new List<Token>();
        for (var rest = SkipBlanks(new TextSpan(source.Text)); !rest.IsAtEnd; )
        {
            var start = rest.Position.Absolute;
            var (kind, length) = Recognise(source, rest, tokens);
            tokens.Add(new(kind, new(source, start, start + length), source.Text.Substring(start, length)));
            if (tokens.Count > Limits.ClaimsFileTokens)
                throw tokens[^1]
                    .Span.Error(
                        $"the text has more than the limit of {Limits.ClaimsFileTokens:N0} words, numbers and signs"
                    );
            rest = SkipBlanks(rest.Skip(length));
        }
        var end = tokens.Count == 0 ? 0 : tokens[^1].Span.End;
        tokens.Add(new(TokenKind.End, new(source, end, end), ""));
        return tokens;
    }

    private static TextSpan SkipBlanks(TextSpan rest)
    {
        while (!rest.IsAtEnd && (rest[0] == '#' ? Comment.ShellStyle : Blank)(rest) is { HasValue: true } skipped)
            rest = skipped.Remainder;
        return rest;
    }

    private static (TokenKind Kind, int Length) Recognise(SourceText source, TextSpan rest, List<Token> before)
    {
        var start = rest.Position.Absolute;
        var first = rest[0];
        if (ExpectsId(before) && Id(rest) is { HasValue: true } id)
            return (TokenKind.ClaimId, id.Value.Length);
        if (char.IsAsciiDigit(first))
        {
            var whole = Digits(rest);
            var point = whole.Remainder;
            var decimals = !point.IsAtEnd && point[0] == '.' ? Digits(point.Skip(1)) : default;
            return (TokenKind.Number, whole.Value.Length + (decimals.HasValue ? decimals.Value.Length + 1 : 0));
        }
        if (char.IsLetter(first) || first == '_')
        {
            var word = Word(rest).Value.ToStringValue();
            return (Keywords.Contains(word) ? TokenKind.Keyword : TokenKind.Name, word.Length);
        }
        if (first == '"')
            return (TokenKind.Text, QuotedLength(source, start));
        foreach (var symbol in Symbols)
            if (source.Text.AsSpan(start).StartsWith(symbol))
                return (TokenKind.Symbol, symbol.Length);
        throw Unexpected(new(source, start, start + 1));
    }

    private static bool ExpectsId(List<Token> before) =>
        before switch
        {
            [.., { Kind: TokenKind.Keyword, Text: "claim" }] => true,
            [.., { Kind: TokenKind.ClaimId }, { Text: "," }] => true,
            [.., var previous, { Kind: TokenKind.Name, Text: "corrects" or "uses" }] => previous
                is { Kind: not (TokenKind.Symbol or TokenKind.Keyword) }
                    or { Text: ")" or "]" or ".." or "true" or "false" },
            _ => false,
        };

    private static int QuotedLength(SourceText source, int start)
    {
        var text = source.Text;
        for (var i = start + 1; i < text.Length && text[i] != '\n'; i++)
            if (text[i] == '"')
                return i + 1 - start;
            else if (text.AsSpan(i) is ['\\', '"' or '\\', ..])
                i++;
        throw new Span(source, start, start + 1).Error("this text has no closing quote on its line");
    }

    private static InputException Unexpected(Span place)
    {
        var character = place.Text[0];
        var shown =
            char.IsControl(character) || char.IsSurrogate(character) ? $"U+{(int)character:X4}" : $"'{character}'";
        return place.Error($"unexpected character {shown}{Hints.ForSignAt(place)}");
    }
}
