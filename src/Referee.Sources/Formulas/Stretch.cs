namespace Referee.Sources.Formulas;

/// <summary>A row of nodes, with the separator or bracket before it, where a fault of an empty row is reported.</summary>
internal readonly record struct Stretch(MathNode Lead, MathNode[] Nodes)
{
    public MathNode First => Nodes.FirstOrDefault() ?? Lead;

    /// <summary>Equal for rows that print alike.</summary>
    public string Spelling => string.Concat(Nodes.Select(SpellingOf));

    public bool IsConstant =>
        Nodes.Length > 0 && !HasDots && !Symbols.Any(node => node.IsWord || node.Name is not null);

    public bool HasDots => Has(@"\ldots");

    public bool HasModulus => Has(@"\pmod") || Has(@"\bmod");

    /// <summary>The name of the one letter that this is, if it is one.</summary>
    public string? Letter => Nodes is [var only] ? only.Name : null;

    public bool IsLetterOrNumeral => Letter is not null || Nodes.Length > 0 && Nodes.All(node => node.IsDigit);

    /// <summary>The parts of <c>(a, b)</c>; null for anything else.</summary>
    public List<Stretch>? Components =>
        Nodes is [{ Text: "(" } bracket] && bracket.Parts is { Count: > 1 } parts ? parts : null;

    /// <summary>The base and the exponent, if this is a letter or a numeral raised to a power.</summary>
    public (Stretch Base, Stretch Exponent)? Power =>
        Split(node => node.Text == "^") is [{ IsLetterOrNumeral: true } below, { Nodes: [_] } above]
            ? (below, above.Unbraced())
            : null;

    /// <summary>Every node, those inside groups too.</summary>
    public IEnumerable<MathNode> Symbols => Nodes.SelectMany(node => node.Contents.Symbols.Prepend(node));

    /// <summary>The letters with their subscripts and primes, so that <c>a_1</c> and <c>a_2</c> are two variables.</summary>
    public IEnumerable<string> Variables
    {
        get
        {
            for (var i = 0; i < Nodes.Length; i++)
            {
                var start = i;
                if (Nodes[i].Name is null)
                {
                    foreach (var inner in Nodes[i].Contents.Variables)
                        yield return inner;
                    continue;
                }
                while (i + 1 < Nodes.Length && (Nodes[i + 1].Text is "_" or "'" || Nodes[i].Text == "_"))
                    i++;
                yield return new Stretch(Lead, Nodes[start..(i + 1)]).Spelling;
            }
        }
    }

    public bool Has(string symbol) => Array.Exists(Nodes, node => node.Text == symbol);

    public bool Mentions(ICollection<string> names) => Symbols.Any(node => Notation.NamesOf(node).Any(names.Contains));

    public List<Stretch> Split(Func<MathNode, bool> separates) => MathNode.Split(Lead, Nodes, separates);

    /// <summary>Without the braces, or the array, around the whole of it.</summary>
    public Stretch Unbraced() =>
        Nodes is [{ Text: "{" or MathNode.Table } group] ? new Stretch(Lead, group.Inside!).Unbraced() : this;

    /// <summary>The right of a congruence, where the modulus applies to all that stands before it.</summary>
    public (Stretch Value, Stretch? Modulus) Residue()
    {
        if (Split(node => node.Text is @"\pmod" or @"\bmod") is not [var value, var after])
            return (this, null);
        if (after.Lead.Text == @"\bmod")
            return (value, after);
        var rest = new MathCursor(after.Lead, after.Nodes);
        var modulus = after.Lead.Inside is null ? rest.Argument() : after.Lead.Contents;
        return rest.IsAtEnd ? (value, modulus) : throw rest.Unexpected();
    }

    private static string SpellingOf(MathNode node) =>
        node.Inside is null ? node.Text
        : node is { Text: "{", Inside: [var only] } ? SpellingOf(only)
        : node.Text + node.Contents.Spelling + Notation.Closers.GetValueOrDefault(node.Text);
}
