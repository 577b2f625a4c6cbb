namespace Referee.Sources.Latex;

/// <summary>Takes stock of text that TeX may read and Referee does not: a branch left out on a guess, or a class file.</summary>
internal sealed class UnreadText(MacroTable macros, Ledger ledger)
{
    /// <summary>What the branch defines or switches becomes a guess, and the rest of it is owed.</summary>
    public void Branch(List<TexToken> tokens, string reason)
    {
        for (var i = 0; i < tokens.Count; i++)
            if (DefinitionAt(tokens, i) is var (name, end))
            {
                macros.Doubt(name);
                ledger.Define(name, tokens[i..end].ConvertAll(token => token.Text));
                i = end - 1;
            }
            else if (macros[tokens[i].Text]?.Body is [@"\let", var test, @"\iftrue" or @"\iffalse"])
                macros.Doubt(test);
            else
                ledger.Owe(tokens[i], reason);
    }

    /// <summary>Finds the commands of a class or package that make a label or read a file. Its internal ones, with an @, keep its own books.</summary>
    public void Package(string path, string text)
    {
        var lexer = new TexLexer(path, text);
        List<TexToken> tokens = [];
        while (lexer.Next(atIsLetter: true) is { } token)
            tokens.Add(token);
        for (var i = 0; i < tokens.Count; i++)
            if (DefinitionAt(tokens, i) is var (name, end))
            {
                if (!name.Contains('@') && !Markup.IsHarmless(name) && !Markup.IsHeading(name))
                    ledger.Define(name, Used(tokens[i..end]));
                i = end - 1;
            }
    }

    // In \let\label\relax the command is not used.
    private static List<string> Used(List<TexToken> definition) =>
        [
            .. from pair in definition.Zip(definition.Skip(1))
            where Definitions.GroupsAfterName(pair.First.Text) is null
            select pair.Second.Text,
        ];

    /// <returns>The command that is defined and where its definition ends, or null if none starts here.</returns>
    private static (string Name, int End)? DefinitionAt(List<TexToken> tokens, int start)
    {
        if (Definitions.GroupsAfterName(tokens[start].Text) is not { } groups)
            return null;
        var at = Find(tokens, start + 1, token => token.Text is not (" " or "*"));
        var end = at < tokens.Count && tokens[at].Text == "{" ? GroupEnd(tokens, at) : Math.Min(at + 1, tokens.Count);
        var name = string.Concat(tokens[at..end].Select(token => token.Text)).Trim('{', '}', ' ');
        if (groups == 0)
            end = Math.Min(Find(tokens, end, token => token.Text is not (" " or "=")) + 1, tokens.Count);
        for (; groups > 0; groups--)
            end = GroupEnd(tokens, Find(tokens, end, token => token.Text == "{"));
        return (name is ['\\', ..] ? name : $@"\{name}", end);
    }

    private static int Find(List<TexToken> tokens, int from, Predicate<TexToken> wanted) =>
        tokens.FindIndex(from, wanted) is >= 0 and var index ? index : tokens.Count;

    private static int GroupEnd(List<TexToken> tokens, int opening)
    {
        var depth = 0;
        return Math.Min(Find(tokens, opening, token => (depth += TexInput.BraceChange(token)) == 0) + 1, tokens.Count);
    }
}
