namespace Referee.Sources.Latex;

/// <summary>A macro: how it takes its arguments, and the text that replaces it.</summary>
internal sealed record Macro(IReadOnlyList<string> Body)
{
    /// <summary>The tokens that must stand before the first argument.</summary>
    public IReadOnlyList<string> Prefix { get; init; } = [];

    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    /// <summary>Made by <c>\let</c> from a token that was no macro. Its body is that token, never expanded again.</summary>
    public bool IsAlias { get; init; }

    /// <summary>Whether TeX may have given it another meaning, in a branch that could not be decided.</summary>
    public bool IsGuess { get; init; }

    public List<List<TexToken>> TakeArguments(TexToken use, TexInput input) =>
        Prefix.Any(text => input.Take(use).Text != text)
            ? throw input.Mismatch(use, "its use does not match its definition")
            : [.. Parameters.Select(parameter => parameter.Take(use, input))];

    /// <summary>Puts the body, with the arguments in it, in front of the input.</summary>
    public void Replace(TexToken use, List<List<TexToken>> arguments, TexInput input)
    {
        List<TexToken> result = [];
        for (var i = 0; i < Body.Count && result.Count <= Limits.MacroTokens; i++)
            if (Body[i] != "#" || i + 1 == Body.Count)
                result.Add(use.As(Body[i]));
            else if (Body[++i] is [>= '1' and <= '9' and var digit] && digit - '1' < arguments.Count)
                result.AddRange(arguments[digit - '1']);
            else
                result.Add(use.As(Body[i]));
        input.Charge(use, Math.Max(0, Body.Count - result.Count) + arguments.Count);
        input.Insert(use, result);
    }
}
