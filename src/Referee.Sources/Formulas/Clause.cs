namespace Referee.Sources.Formulas;

/// <summary>What stands between two relations: one item, or a list such as <c>1, 2 or 5</c>.</summary>
/// <param name="Relation">The relation before it.</param>
/// <param name="Items">Each but the first has the comma or the word that joins it as its lead.</param>
internal sealed record Side(MathNode Relation, List<Stretch> Items)
{
    public bool IsAlternative => Items.Skip(1).Any(item => item.Lead.IsOr);

    public bool IsConstant => Items.TrueForAll(item => item.IsConstant);

    public bool Holds(string letter) => !IsAlternative && Items.Exists(item => item.Letter == letter);

    public bool Mentions(ICollection<string> names) => Items.Exists(item => item.Mentions(names));
}

/// <summary>Words that say what a number is, such as "is not an odd prime".</summary>
/// <param name="Leads">Whether they stand before their subject, as in "odd n".</param>
internal sealed record Description(MathNode At, string[] Words, bool Leads)
{
    public bool IsNegated => Words.Contains("not");

    public bool IsPlural => Words.Any(word => word is "are" or "both" or "primes" or "integers");
}

/// <summary>One statement of a condition: a chain of relations, a description, or both, as in "3 &lt; n odd".</summary>
/// <param name="Lead">The comma or the word that joins it to the clause before.</param>
internal sealed record Clause(MathNode Lead, List<Side> Sides, Description? Description = null)
{
    public Stretch FirstItem => Sides[0].Items[0];

    public Stretch LastItem => Sides[^1].Items[^1];

    public IEnumerable<Stretch> Items => Sides.SelectMany(side => side.Items);

    public IEnumerable<MathNode> Relations => Sides.Skip(1).Select(side => side.Relation);

    /// <summary>The brackets, if it is a whole condition inside them.</summary>
    public MathNode? Group =>
        (Sides.Count, Description, FirstItem.Nodes) is (1, null, [{ Text: "(" or "[" } group])
        && group.Inside!.Any(node => node.IsRelation || Prose.Includes(node))
            ? group
            : null;

    /// <summary>Whether it states nothing, and so must be an item of a list in a clause beside it.</summary>
    public bool IsBare => Sides.Count == 1 && Description is null && Group is null;
}
