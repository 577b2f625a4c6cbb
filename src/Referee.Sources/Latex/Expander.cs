using System.Globalization;

namespace Referee.Sources.Latex;

/// <summary>Gives the tokens of a manuscript with its macros expanded and the untaken branches of its conditionals left out.</summary>
internal sealed partial class Expander(TexInput input, MacroTable macros, Counters counters, Outline outline)
{
    // No file can hold this token, so it marks the end of a text that is expanded on its own.
    private const string EndMark = @"\end of argument";

    private int _depth;

    public TexInput Input => input;

    public TexToken? Next()
    {
        while (input.Next() is { } token)
            if (!token.IsControl)
                return token;
            else if (!TryExpand(token))
                return token.As(macros.Primitive(token.Text)!);
        return null;
    }

    public List<TexToken> Expand(TexToken command, IEnumerable<TexToken> tokens)
    {
        input.Insert(command, [.. tokens, command.As(EndMark)]);
        return Nested(command, () => Before(EndMark, command));
    }

    /// <summary>The next argument as plain text: a label, or the name of a counter or a file.</summary>
    public string Name(TexToken command) => Text(command, input.Argument(command));

    public string? OptionalName(TexToken command) => input.Optional(command) is { } name ? Text(command, name) : null;

    /// <summary>The next argument as a heading or a tag would be printed.</summary>
    public string Printed(TexToken command) => Printed(command, input.Argument(command));

    /// <summary>The printed value of a counter.</summary>
    public string The(TexToken place, string counter) => Printed(place, [place.As($@"\the{counter}")]);

    /// <summary>The next argument as a number, or null if it is more than digits or the value of a counter.</summary>
    public int? Number(TexToken command) =>
        int.TryParse(Name(command), CultureInfo.InvariantCulture, out var number) ? number : null;

    private string Text(TexToken command, List<TexToken> tokens) =>
        Join(command, Expand(command, tokens).Select(token => token.Text));

    private string Printed(TexToken command, List<TexToken> tokens) =>
        Join(command, Expand(command, tokens).Select(token => PrintedText.Of(token.Text)));

    private static string Join(TexToken command, IEnumerable<string> parts) =>
        string.Concat(parts.Take(Limits.TexNameLength + 1)) is { Length: <= Limits.TexNameLength } text
            ? text.Trim()
            : throw command.Error($"a name is longer than the limit of {Limits.TexNameLength:N0} characters");

    private List<TexToken> Before(string end, TexToken command)
    {
        List<TexToken> tokens = [];
        while (
            (Next() ?? throw command.Error($"the text ends inside {command.Text}")) is var token && token.Text != end
        )
            tokens.Add(token.Text == @"\noexpand" ? input.Take(token) : token);
        return tokens;
    }

    private bool TryExpand(TexToken token)
    {
        switch (macros.Primitive(token.Text))
        {
            case null:
                macros[token.Text]!.Expand(token, input);
                return true;
            case @"\expandafter":
                var (first, second) = (input.Take(token), input.Take(token));
                if (!Nested(token, () => TryExpand(second)))
                    input.PutBack(second);
                input.PutBack(first);
                return true;
            case @"\csname":
                var letters = Nested(token, () => Before(@"\endcsname", token));
                input.PutBack(token.As($@"\{Join(token, letters.Select(letter => letter.Text))}"));
                return true;
            case (@"\arabic" or @"\value" or @"\alph" or @"\Alph" or @"\roman" or @"\Roman") and var style:
                input.Insert(token, [.. counters.Print(Name(token), style).Select(digit => token.As($"{digit}"))]);
                return true;
            case var primitive:
                return TryConditional(token.As(primitive));
        }
    }

    private T Nested<T>(TexToken place, Func<T> read)
    {
        if (++_depth > Limits.TexNesting)
            throw TexInput.TooDeep(place);
        var result = read();
        _depth--;
        return result;
    }
}
