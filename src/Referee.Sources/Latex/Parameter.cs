namespace Referee.Sources.Latex;

/// <summary>One way in which a macro takes an argument.</summary>
internal abstract record Parameter
{
    public abstract List<TexToken> Take(TexToken use, TexInput input);

    /// <summary>The parameters of a specification such as <c>s O{n} m</c>, as <c>\NewDocumentCommand</c> takes it.</summary>
    public static List<Parameter> Specified(TexToken command, TexInput input, string name)
    {
        string[] noValue = [@"\@novalue"];
        List<Parameter> parameters = [];
        input.Insert(command, [.. input.Argument(command), command.As(TexInput.EndMark)]);
        while (Letter() is var letter && letter != TexInput.EndMark)
            if (letter is not ("+" or "!"))
                parameters.Add(
                    letter switch
                    {
                        "m" => new Plain(),
                        "o" => new Enclosed("[", "]", noValue),
                        "O" => new Enclosed("[", "]", Default()),
                        "g" => new Enclosed("{", "}", noValue),
                        "G" => new Enclosed("{", "}", Default()),
                        "d" or "r" => new Enclosed(Letter(), Letter(), noValue),
                        "D" or "R" => new Enclosed(Letter(), Letter(), Default()),
                        "s" => new Flag("*"),
                        "t" => new Flag(Letter()),
                        "b" => new Contents(name),
                        _ => Unknown(letter),
                    }
                );
        return parameters;

        string Letter() => input.TakeNonBlank(command).Text;

        List<string> Default() => input.Argument(command).ConvertAll(token => token.Text);

        Unreadable Unknown(string letter)
        {
            input.Until(command, [TexInput.EndMark]);
            input.PutBack(command.As(TexInput.EndMark));
            return new(letter);
        }
    }

    public sealed record Plain : Parameter
    {
        public override List<TexToken> Take(TexToken use, TexInput input) => input.Argument(use);
    }

    public sealed record Delimited(IReadOnlyList<string> Delimiter) : Parameter
    {
        public override List<TexToken> Take(TexToken use, TexInput input) =>
            TexInput.WithoutBraces(input.Until(use, Delimiter));
    }

    /// <summary>An optional argument.</summary>
    public sealed record Enclosed(string Opening, string Closing, IReadOnlyList<string> Default) : Parameter
    {
        public override List<TexToken> Take(TexToken use, TexInput input)
        {
            if (input.Accept(Opening))
                return input.Until(use, [Closing]);
            input.Charge(use, Default.Count);
            return [.. Default.Select(use.As)];
        }
    }

    /// <summary>A star, or another token that may be there.</summary>
    public sealed record Flag(string Text) : Parameter
    {
        public override List<TexToken> Take(TexToken use, TexInput input) =>
            [use.As(input.Accept(Text) ? @"\BooleanTrue" : @"\BooleanFalse")];
    }

    /// <summary>All that stands in an environment. Its <c>\end</c> is left in the input.</summary>
    public sealed record Contents(string Environment) : Parameter
    {
        public override List<TexToken> Take(TexToken use, TexInput input)
        {
            List<TexToken> tokens = [];
            for (var depth = 0; ; )
            {
                var token = input.Take(use);
                if (token.Text is not (@"\begin" or @"\end"))
                {
                    tokens.Add(token);
                    continue;
                }
                List<TexToken> mark = [token, token.As("{"), .. input.Argument(use), token.As("}")];
                if (TexToken.Join(mark[2..^1]) == Environment)
                    depth += token.Text == @"\begin" ? 1 : -1;
                if (depth < 0)
                {
                    input.Insert(use, mark);
                    return tokens;
                }
                tokens.AddRange(mark);
            }
        }
    }

    public sealed record Unreadable(string Letter) : Parameter
    {
        public override List<TexToken> Take(TexToken use, TexInput input) =>
            throw input.Mismatch(use, $"arguments of the type '{Letter}' are not read");
    }
}
