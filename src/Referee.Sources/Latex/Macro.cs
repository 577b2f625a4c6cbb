namespace Referee.Sources.Latex;

/// <summary>A macro: how it takes its arguments, and the text that replaces it.</summary>
internal sealed record Macro(IReadOnlyList<string> Body)
{
    /// <summary>The tokens before the first parameter, then those after each one.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Delimiters { get; init; } =
    [
        [],
    ];

    /// <summary>What the first argument is if no <c>[...]</c> gives it; null if it is not optional.</summary>
    public IReadOnlyList<string>? Default { get; init; }

    public bool AllowsStar { get; init; }

    /// <summary>Made by <c>\let</c> from a token that was no macro. Its body is that token, never expanded again.</summary>
    public bool IsAlias { get; init; }

    public static Macro Taking(int arguments, IReadOnlyList<string> body) =>
        new(body) { Delimiters = [.. Enumerable.Repeat<IReadOnlyList<string>>([], arguments + 1)] };

    /// <summary>Replaces a use of the macro, whose arguments are next in the input.</summary>
    public void Expand(TexToken use, TexInput input)
    {
        if (AllowsStar)
            input.Accept("*");
        if (Delimiters[0].Any(text => input.Take(use).Text != text))
            throw use.Error($"this use of {use.Text} does not match its definition");
        List<List<TexToken>> arguments = [];
        foreach (var delimiter in Delimiters.Skip(1))
            arguments.Add(
                arguments.Count == 0 && Default is not null ? input.Optional(use) ?? [.. Default.Select(use.As)]
                : delimiter.Count == 0 ? input.Argument(use)
                : WithoutBraces(input.Until(use, delimiter))
            );
        List<TexToken> result = [];
        for (var i = 0; i < Body.Count && result.Count <= Limits.MacroTokens; i++)
            if (Body[i] != "#" || i + 1 == Body.Count)
                result.Add(use.As(Body[i]));
            else if (Body[++i] is [>= '1' and <= '9' and var digit] && digit - '1' < arguments.Count)
                result.AddRange(arguments[digit - '1']);
            else
                result.Add(use.As(Body[i]));
        input.Charge(use, Math.Max(0, Body.Count - result.Count) + (Default?.Count ?? 0));
        input.Insert(use, result);
    }

    private static List<TexToken> WithoutBraces(List<TexToken> tokens)
    {
        var depth = 0;
        return
            tokens is [{ Text: "{" }, _, ..]
            && tokens.SkipLast(1).All(token => (depth += TexInput.BraceChange(token)) > 0)
            ? tokens[1..^1]
            : tokens;
    }
}
