namespace Referee.Sources.Formulas;

/// <summary>A place in a row of nodes. Past the end it shows a node with no text, at the last place seen.</summary>
internal sealed class MathCursor(MathNode lead, MathNode[] nodes)
{
    private int _next;

    /// <summary>Whether a bare <c>|</c> has been opened, so that the next one after an operand closes it.</summary>
    public bool IsInsideBars { get; set; }

    public bool IsAtEnd => _next == nodes.Length;

    public MathNode Current => Peek(0);

    public MathNode Peek(int ahead) =>
        _next + ahead >= 0 && _next + ahead < nodes.Length
            ? nodes[_next + ahead]
            : new("", (nodes.LastOrDefault() ?? lead).At);

    public MathNode Take() => IsAtEnd ? throw Unexpected() : nodes[_next++];

    public bool Accept(string text)
    {
        var isThere = Current.Text == text;
        _next += isThere ? 1 : 0;
        return isThere;
    }

    /// <summary>What TeX takes as the argument of a command: a group in braces, or one symbol.</summary>
    public Stretch Argument()
    {
        var node = Take();
        if (node.Text == "{")
            return node.Contents;
        // A fraction expands to a group, so 2^\frac{n}{2} raises all of it.
        if (node.Text is @"\frac" or @"\binom" && Peek(-2).Text is "^" or "_")
            return new(node, [node, Take(), Take()]);
        return node.Inside is null
            ? new(node, [node])
            : throw node.Ambiguous("TeX takes only the bracket as the argument; add braces");
    }

    /// <summary>The argument of a <c>^</c>, a <c>_</c> or a root that has just been taken.</summary>
    public Stretch Script() =>
        Current.IsDigit && Peek(1).IsDigit
            ? throw Current.Ambiguous("only the first of these digits is taken; add braces")
            : Argument();

    public InputException Unexpected() =>
        Current.Text switch
        {
            "" => Current.Error("something is missing after this"),
            @"\pm" or @"\mp" => Current.Ambiguous($"'{Current.Text}' stands for two values"),
            @"\ldots" => Current.Ambiguous(@"the dots leave terms to be guessed; write a \sum or a \prod"),
            "." when Peek(1).Text == "." => Current.Ambiguous("the dots leave terms to be guessed"),
            "^" or "_" => Current.Ambiguous($"it is unclear what this '{Current.Text}' belongs to"),
            _ => Current.Error($"'{Current.Text}' cannot be read here"),
        };
}
