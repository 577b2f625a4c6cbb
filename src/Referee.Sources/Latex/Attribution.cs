namespace Referee.Sources.Latex;

/// <summary>
/// Gives each label in the running text to an item, or to something that needs no claim, or reports it. It watches for what
/// moves the owner of a label apart from environments: headings, captions, arguments, and results that are set by hand.
/// </summary>
internal sealed class Attribution(
    Expander expander,
    MacroTable macros,
    Scopes scopes,
    Theorems theorems,
    Outline outline
)
{
    private static readonly string[] HarmlessCounters =
        "part chapter section subsection subsubsection paragraph figure subfigure table footnote page enumi enumii enumiii".Split(
            ' '
        );

    private readonly TexInput _input = expander.Input;
    private HandMade? _handMade;

    // The command whose argument a brace would open, and whether its optional argument is being read.
    private string? _command;
    private bool _inBrackets;

    public void Give(string label, TexToken place)
    {
        outline.AddLabel(label, place);
        var owner = scopes.Owner;
        var handMade = _handMade?.Owner == owner ? _handMade : null;
        _handMade = null;
        if (label.Contains('#'))
            outline.AddUnaccounted("Label", label, place, "it stands in a definition that is not understood");
        else if (handMade?.Item is { } item)
            AddHandMade(item, label, owner);
        else if (owner.Labels is not null)
            owner.Labels.Add(label);
        else if ((owner.Doubt ?? handMade?.Doubt) is { } doubt)
            outline.AddUnaccounted("Label", label, place, doubt);
    }

    /// <summary>Sees <c>\refstepcounter</c>, after which LaTeX gives the counter's value to a label.</summary>
    public void Stepped(TexToken place, string counter)
    {
        _handMade = null;
        if (HarmlessCounters.Contains(counter))
            Anchor();
        else if (!scopes.Owner.IsFloat)
        {
            var doubt = $"it takes the value of the counter '{counter}', which could number a result";
            _handMade = new(scopes.Owner, theorems.NumberedByHand(place, counter), doubt, IsTyped: false);
        }
    }

    /// <summary>Sees each token of the running text before it is carried out.</summary>
    public void See(TexToken token)
    {
        if (token.Text == @"\paragraph" || token.Text == @"\par" && _handMade is { IsTyped: true })
            _handMade = null;
        if (Markup.IsHeading(token.Text))
            Heading(token);
        else if (Markup.IsCaption(token.Text))
            Anchor();
        else if (token.Text == @"\usecounter" && scopes.Find(ScopeKind.Environment, "list") is { } list)
            list.Owner = scopes.OwnerOutside(list.Start).Copy();
        else if (Markup.IsEmphasis(token.Text) && _handMade?.Owner != scopes.Owner)
            LookForTypedHeading(token);
    }

    /// <summary>Follows which command a brace would belong to.</summary>
    /// <param name="isCarriedOut">Whether the reader knew the token, and has taken its arguments.</param>
    public void Pass(TexToken token, bool isCarriedOut)
    {
        switch (token.Text)
        {
            case "{" or @"\bgroup":
                OpenBraces(token);
                break;
            case "}" or @"\egroup":
                var braces = scopes.Find(ScopeKind.Braces);
                scopes.Close(braces);
                _command = braces?.Name;
                break;
            case @"\par" or "$":
                (_command, _inBrackets) = (null, false);
                break;
            case "[" or "]":
                _command = token.Text == "[" || _inBrackets ? _command : null;
                _inBrackets = token.Text == "[" && _command is not null;
                break;
            case not (" " or "*") when !_inBrackets || isCarriedOut:
                var isWord = token.Text is ['\\', var first, ..] && (char.IsAsciiLetter(first) || first == '@');
                (_command, _inBrackets) = (isWord && !isCarriedOut ? token.Text : null, false);
                break;
        }
    }

    private void OpenBraces(TexToken token)
    {
        var (command, owner) = (_command, scopes.Owner);
        (_command, _inBrackets) = (null, false);
        var isUnknown = command is not null && !Markup.IsHarmless(command) && !Markup.IsHeading(command);
        if (command is @"\footnote" or @"\footnotetext")
            owner = new() { Formulas = owner.Formulas };
        else if (isUnknown && !owner.IsFloat && !Markup.IsTest(command!))
            owner = new()
            {
                Doubt = $"it stands in an argument of {command}, which is not known",
                Formulas = owner.Formulas,
            };
        // Nothing says whether an unknown command carries out its argument, so what is defined there is a guess.
        var guesses = isUnknown ? 1 : 0;
        macros.OpenGuesses += guesses;
        scopes.Open(new(ScopeKind.Braces, command, token, owner) { OnClose = () => macros.OpenGuesses -= guesses });
    }

    // An unnumbered heading may be the title of a theorem, or of a part of one.
    private void Heading(TexToken token)
    {
        var scope = scopes.Innermost;
        var inStatement = scope.OpensWith(token) || scope.Owner.Labels is not null && scope.Kind != ScopeKind.Command;
        if (!inStatement || token.Text != @"\@startsection" && !_input.IsNext(token, "*"))
            Anchor();
    }

    private void Anchor() => scopes.Innermost.Owner = new() { IsFloat = scopes.Owner.IsFloat };

    private void LookForTypedHeading(TexToken token)
    {
        var word = _input.Peek(token, NextWord);
        if (word is [var initial, ..] && char.IsUpper(initial) && Theorems.NamesResult(word) && !scopes.Owner.IsFloat)
            _handMade = new(
                scopes.Owner,
                null,
                $"it follows the heading '{word}', which is set by hand",
                IsTyped: true
            );
    }

    private string NextWord()
    {
        _input.Accept("{");
        return Word() is not "Main" and var first ? first : Word();
    }

    private string Word()
    {
        var word = "";
        while (_input.Next() is { Text: [var letter] } && char.IsLetter(letter))
            word += letter;
        return word;
    }

    private void AddHandMade(ManuscriptItem item, string label, Owner owner)
    {
        List<string> labels = [label];
        outline.Items.Add(item with { Labels = labels });
        // An unknown environment that numbers a result is that result, with the labels of its parts.
        if (owner.Doubt is not null && item.Kind != ItemKind.Equation)
            (owner.Labels, owner.Doubt) = (labels, null);
    }

    /// <summary>A result without an environment. The next label of the same owner is its label.</summary>
    /// <param name="Item">Null if it is not known what it is.</param>
    /// <param name="IsTyped">Whether only a word suggests it, and so only to the end of the paragraph.</param>
    private sealed record HandMade(Owner Owner, ManuscriptItem? Item, string Doubt, bool IsTyped);
}
