namespace Referee.Language.Checking;

/// <summary>
/// Puts a term in a place that asks for a wider type. There are two such steps and no other cast: the empty type lies
/// within every type, and an integer is also an Eisenstein-Jacobi integer.
/// </summary>
internal static class Widening
{
    /// <param name="wider">The term's type, or its join with another.</param>
    public static Term To(ClaimType wider, Term term)
    {
        if (term.Type.IsSameAs(wider))
            return term;
        var filled = Filled(term.Type.FilledFrom(wider), term);
        return filled.Type.NeedsPromotionTo(wider) ? new Term.Promote(term.Span, wider, filled) : filled;
    }

    /// <summary>
    /// A function value cannot be converted. This is asked of finished terms only: while a <c>fold</c> or a definition
    /// waits for its types, a result that looks like a number may yet be an Eisenstein-Jacobi integer.
    /// </summary>
    public static void RequireFunctionsUnchanged(Term term)
    {
        foreach (var promotion in term.Descendants().OfType<Term.Promote>())
            if (ChangesFunction(promotion.Operand.Type, promotion.Type))
                throw Typing.Mismatch(promotion.Operand, $"expected {Typing.Described(promotion.Type)}");
    }

    private static bool ChangesFunction(ClaimType from, ClaimType to)
    {
        var parts = from.Parts.Zip(to.Parts).ToList();
        var changesParameter = from.IsFunction && parts.SkipLast(1).Any(pair => !pair.First.IsSameAs(pair.Second));
        var changesResult = from.IsFunction && from.NeedsPromotionTo(to);
        return changesParameter || changesResult || parts.Exists(pair => ChangesFunction(pair.First, pair.Second));
    }

    // The type goes down to the empty lists themselves where it can, so that no value is copied for it.
    private static Term Filled(ClaimType type, Term term) =>
        term switch
        {
            _ when term.Type.IsSameAs(type) => term,
            Term.Compound compound => new Term.Compound(
                term.Span,
                type,
                [.. compound.Items.Select((item, i) => Filled(type.Parts[type.IsList ? 0 : i], item))]
            ),
            Term.If choice => choice with
            {
                Type = type,
                Then = Filled(type, choice.Then),
                Else = Filled(type, choice.Else),
            },
            Term.Let let => new Term.Let(term.Span, let.Target, let.Value, Filled(type, let.Body)),
            _ => new Term.Promote(term.Span, type, term),
        };
}
