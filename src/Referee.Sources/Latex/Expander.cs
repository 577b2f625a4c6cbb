using System.Globalization;

namespace Referee.Sources.Latex;

/// <summary>Gives the tokens of a manuscript with its macros expanded and the untaken branches of its conditionals left out.</summary>
internal sealed partial class Expander(TexInput input, MacroTable macros, Counters counters, Outline outline)
{
    private int _depth;

    public TexInput Input => input;

    public TexToken? Next()
    {
        while (input.Next() is { } token)
            if (!token.IsControl)
                return token;
            else if (!TryExpand(token))
                return Resolved(token);
        return null;
    }

    public List<TexToken> Expand(TexToken command, IEnumerable<TexToken> tokens)
    {
        input.Insert(command, [.. tokens, command.As(TexInput.EndMark)]);
        return Nested(command, () => Before(TexInput.EndMark, command));
    }

    /// <summary>The next argument as plain text: a label, or the name of a counter or a file.</summary>
    public string Name(TexToken command) => Text(command, input.Argument(command));

    /// <summary>Takes the arguments of a <c>\label</c> that is being carried out.</summary>
    public string Label(TexToken command)
    {
        input.Ledger.Settle(command);
        input.Optional(command);
        return Name(command);
    }

    public string? OptionalName(TexToken command) => input.Optional(command) is { } name ? Text(command, name) : null;

    /// <summary>The next argument as a heading or a tag would be printed.</summary>
    public string Printed(TexToken command) => Printed(command, input.Argument(command));

    /// <summary>The printed value of a counter.</summary>
    public string The(TexToken place, string counter) => Printed(place, [place.As($@"\the{counter}")]);

    /// <summary>The next argument as a number, or null if it is more than digits or the value of a counter.</summary>
    public int? Number(TexToken command) =>
        int.TryParse(Name(command), CultureInfo.InvariantCulture, out var number) ? number : null;

    public string Text(TexToken command, List<TexToken> tokens) =>
        Join(command, Expand(command, tokens).Select(token => token.Text));

    public string Printed(TexToken command, List<TexToken> tokens) =>
        Join(command, Expand(command, tokens).Select(token => PrintedText.Of(token.Text)));

    private static string Join(TexToken command, IEnumerable<string> parts) =>
        string.Concat(parts.Take(Limits.TexNameLength + 1)) is { Length: <= Limits.TexNameLength } text
            ? text.Trim()
            : throw command.Error($"a name is longer than the limit of {Limits.TexNameLength:N0} characters");

    // What is owed for a name that \let made is now owed for the command that it stands for.
    private TexToken Resolved(TexToken token)
    {
        if (macros[token.Text] is not { IsAlias: true } alias)
            return token;
        var resolved = token.As(alias.Body[0]);
        if (token.Text != @"\label")
            input.Ledger.Settle(token);
        input.Account(resolved);
        return resolved;
    }

    /// <summary>The command whose name stands before the next <c>\endcsname</c>.</summary>
    private TexToken Constructed(TexToken command)
    {
        var letters = Nested(command, () => Before(@"\endcsname", command));
        return command.As($@"\{Join(command, letters.Select(letter => letter.Text))}");
    }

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
        if (!token.IsControl)
            return false;
        switch (macros.Primitive(token.Text))
        {
            case null:
                return TryMacro(token, macros[token.Text]!);
            case @"\expandafter":
                var (first, second) = (input.Take(token), input.Take(token));
                if (!Nested(token, () => TryExpand(second)))
                    input.PutBack(second);
                input.PutBack(first);
                return true;
            case @"\csname":
                input.PutBack(Constructed(token));
                return true;
            case @"\detokenize" when Arguments(token, 1) is [var text]:
                // After a blank, the name of a command is mere text.
                input.Insert(token, text.ConvertAll(part => part.IsControl ? part.As($" {part.Text}") : part));
                return true;
            case @"\unless":
                var test = input.Take(token);
                if (!Nested(token, () => TryTest(test, negated: true)))
                    input.PutBack(test);
                return true;
            case (@"\arabic" or @"\value" or @"\alph" or @"\Alph" or @"\roman" or @"\Roman")
            and var style when Arguments(token, 1) is [var argument]:
                var counter = Text(token, argument);
                if (!counters.Has(counter))
                    Guess(token);
                input.Insert(token, [.. counters.Print(counter, style).Select(digit => token.As($"{digit}"))]);
                return true;
            case var primitive:
                return TryTest(token, negated: false) || TryChoice(token.As(primitive));
        }
    }

    private bool TryTest(TexToken token, bool negated) =>
        macros.Primitive(token.Text) is { } primitive
        && TryConditional(token.As(primitive), macros[token.Text] is { IsGuess: true }, negated);

    private T Nested<T>(TexToken place, Func<T> read)
    {
        if (++_depth > Limits.TexNesting)
            throw TexInput.TooDeep(place);
        var result = read();
        _depth--;
        return result;
    }
}
