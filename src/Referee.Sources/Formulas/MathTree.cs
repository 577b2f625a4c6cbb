using System.Text.RegularExpressions;
using Referee.Sources.Latex;

namespace Referee.Sources.Formulas;

/// <summary>Nests the tokens of an equation by their brackets, and drops what only affects its looks.</summary>
internal sealed partial class MathTree(IReadOnlyList<TexToken> tokens)
{
    private const string End = @"\end";
    private const string BlankRight = @"\right.";
    private const int LongestOption = 30;

    private int _next;
    private int _depth;

    private string Ahead => _next < tokens.Count ? tokens[_next].Text : "";

    public static MathNode[] Of(IReadOnlyList<TexToken> tokens) =>
        tokens.Count <= Limits.FormulaTokens
            ? Unwrapped(new MathTree(tokens).Until(tokens[0], "").Nodes)
            : throw MathNode.Error(
                tokens[0],
                $"this equation is longer than the limit of {Limits.FormulaTokens:N0} tokens"
            );

    public static InputException TooDeep(TexToken at) =>
        MathNode.Error(at, $"this formula is nested deeper than the limit of {Limits.FormulaNesting} levels");

    // With no brace before it, a table only lays out the rows of a chain.
    private static MathNode[] Unwrapped(MathNode[] nodes) =>
        [.. nodes.SelectMany(node => node.Text == MathNode.Table ? Unwrapped(node.Inside!) : [node])];

    private (MathNode[] Nodes, string Closer) Until(TexToken opening, string closer, bool isText = false)
    {
        if (++_depth > Limits.FormulaNesting)
            throw TooDeep(opening);
        List<MathNode> nodes = [];
        var isUpright = isText;
        while (_next < tokens.Count)
        {
            var (at, text) = (tokens[_next], Symbol());
            if (text == closer || text == BlankRight && closer == @"\}")
            {
                _depth--;
                return ([.. nodes], text);
            }
            if (text is @"\rm" or "$" or @"\(" or @"\)")
                isUpright = text == "$" ? !isUpright : text != @"\(";
            else if (isUpright && text is [var first] && char.IsLetter(first))
                nodes.Add(Word(at));
            else if (text == "{" && Ahead == @"\rm")
                AddUpright(nodes, Until(at, "}").Nodes, at);
            else
                Add(nodes, at, text);
        }
        return closer == "" ? ([.. nodes], "") : throw MathNode.Error(opening, $"this is never closed by '{closer}'");
    }

    // The next symbol, taken together with the command that sizes it.
    private string Symbol()
    {
        var text = tokens[_next++].Text;
        var isLeft = Notation.LeftSizes.Contains(text);
        if (!isLeft && !Notation.RightSizes.Contains(text))
            return Notation.Usual(text);
        SkipBlanks();
        var sized = _next < tokens.Count ? Notation.Usual(tokens[_next++].Text) : text;
        return sized switch
        {
            "|" => isLeft ? @"\lvert" : @"\rvert",
            "." => text + sized,
            _ => sized,
        };
    }

    private void Add(List<MathNode> nodes, TexToken at, string text)
    {
        if (Notation.Invisible.Contains(text) || text is @"\left." or BlankRight)
            return;
        if (Notation.NarrowSpaces.Contains(text))
        {
            SkipBlanks();
            if (nodes is [.., { IsDigit: true }] && Ahead is [>= '0' and <= '9'])
                nodes.Add(new(MathNode.DigitGap, at));
        }
        else if (Notation.InvisibleWithArgument.Contains(text))
        {
            if (Argument(at) is var width && text == @"\hspace" && !width.StartsWith('-'))
                nodes.Add(new(@"\quad", at));
        }
        else if (Notation.Upright.Contains(text))
        {
            OpenArgument(at);
            AddUpright(nodes, Until(at, "}", isText: true).Nodes, at);
        }
        else if (Notation.Closers.TryGetValue(text, out var closer))
        {
            // An empty group only adjusts spacing, unless it is an argument or carries a script.
            if (
                Group(at, text, closer) is var group
                && (group is not { Text: "{", Inside: [] } || TakesArgument(nodes) || Ahead is "^" or "_")
            )
                nodes.Add(group);
        }
        else if (text == End || Notation.Closers.ContainsValue(text))
            throw MathNode.Error(at, $"'{text}' closes nothing that is open here");
        else if (text == @"\begin")
            nodes.Add(Environment(at));
        else if (
            nodes is [.., { Text: @"\not" } stroke]
            && Notation.Negations.TryGetValue(text == "|" ? @"\mid" : text, out var denial)
        )
            nodes[^1] = new(denial, stroke.At);
        else if (text == "." && nodes is [.., { Text: "." } dot, { Text: "." }])
        {
            nodes.RemoveRange(nodes.Count - 2, 2);
            nodes.Add(new(@"\ldots", dot.At));
        }
        else if (text == "=" && nodes is [.., { Text: ":" }])
            nodes[^1] = new(text, at);
        else if (Notation.Words.TryGetValue(text, out var word))
            nodes.Add(new(word, at, IsWord: true));
        else
            nodes.Add(new(text, at));
        if (text == MathNode.Row)
            _next += RowSpacing().Match(string.Concat(Upcoming())) is { Success: true } spacing
                ? TokensIn(spacing.Length)
                : 0;
    }

    private static bool TakesArgument(List<MathNode> nodes) =>
        nodes
            is [.., { Text: "^" or "_" or @"\frac" or @"\binom" or @"\sqrt" or @"\pmod", Inside: null }]
                or [.., { Text: @"\frac" or @"\binom" }, _];

    // Upright text is one unit as a script, and otherwise runs on with its surroundings.
    private static void AddUpright(List<MathNode> nodes, MathNode[] text, TexToken at) =>
        nodes.AddRange(TakesArgument(nodes) ? [new("{", at, text)] : text);

    private MathNode Group(TexToken at, string opener, string closer)
    {
        var (inside, closedBy) = Until(at, closer);
        if (closedBy != BlankRight)
            return opener == "(" && inside is [{ Text: @"\bmod" }, .. var modulus]
                ? new(@"\pmod", at, modulus)
                : new(opener, at, inside);
        while (inside is [{ Text: "{" } braces])
            inside = braces.Inside!;
        return MathNode.Trimmed(inside) is [{ Text: MathNode.Table } table]
            ? table with
            {
                Text = MathNode.Cases,
            }
            : throw MathNode.Error(at, "a lone left brace must hold one array of cases");
    }

    private MathNode Environment(TexToken at)
    {
        var name = Argument(at).TrimEnd('*');
        if (
            name
            is not (
                "cases"
                or "dcases"
                or "array"
                or "subarray"
                or "aligned"
                or "alignedat"
                or "split"
                or "gathered"
                or "multlined"
            )
        )
            throw MathNode.Error(at, $"the environment '{name}' cannot be read as a number");
        if (
            Upcoming().Take(3).ToArray() is ["[", "t" or "b" or "c", "]"]
            && !name.EndsWith("cases", StringComparison.Ordinal)
        )
            _next += 3;
        if (name is "array" or "subarray" or "alignedat")
            Argument(at);
        var inside = Until(at, End).Nodes;
        Argument(at);
        return new(name is "cases" or "dcases" ? MathNode.Cases : MathNode.Table, at, inside);
    }

    private MathNode Word(TexToken first)
    {
        var word = first.Text;
        while (Ahead is [var letter] && char.IsLetter(letter) || Ahead == "-" && word is "non" or "co" or "square")
            word += tokens[_next++].Text.Trim('-');
        if (word is "If" or "For" or "Otherwise")
            word = word.ToLowerInvariant();
        return word is "mod" or "modulo"
            ? new(@"\bmod", first)
            : new(word, first, IsWord: word.Length > 1) { IsUpright = true };
    }

    private void OpenArgument(TexToken command)
    {
        while (Ahead is " " or "*")
            _next++;
        if (Ahead != "{")
            throw MathNode.Error(command, $"'{command.Text}' needs an argument in braces");
        _next++;
    }

    private string Argument(TexToken command)
    {
        OpenArgument(command);
        var from = _next;
        for (var open = 1; open > 0; _next++)
            open += Ahead switch
            {
                "{" => 1,
                "}" => -1,
                "" => throw MathNode.Error(command, "this is never closed by '}'"),
                _ => 0,
            };
        return string.Concat(tokens.Skip(from).Take(_next - from - 1).Select(token => token.Text));
    }

    private IEnumerable<string> Upcoming() => tokens.Skip(_next).Take(LongestOption).Select(token => token.Text);

    private int TokensIn(int characters) => Upcoming().TakeWhile(text => (characters -= text.Length) >= 0).Count();

    private void SkipBlanks()
    {
        while (Ahead == " ")
            _next++;
    }

    [GeneratedRegex(@"^\*? *\[ *-?([\d.]+ *(pt|mm|cm|in|ex|em)|[\d.]*\\(jot|[a-z]*skip[a-z]*)) *\]")]
    private static partial Regex RowSpacing();
}
