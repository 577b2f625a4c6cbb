namespace Referee.Sources.Formulas;

/// <summary>A truth in the claim language.</summary>
/// <param name="Extent">Exactly where it holds, if that is known.</param>
/// <param name="Connective">The <c>and</c> or <c>or</c> that joins its parts; empty if it has one part.</param>
internal sealed record Condition(string Text, Extent? Extent = null, string Connective = "")
{
    private IReadOnlyList<Extent> Needs { get; init; } = Extent is null ? [] : [Extent];

    public static Condition All(params IEnumerable<Condition> conditions)
    {
        var parts = conditions.ToList();
        var whole = Joined(parts, "and", (left, right) => left.And(right));
        return whole with { Needs = [.. parts.SelectMany(part => part.Needs)] };
    }

    public static Condition Any(params IEnumerable<Condition> conditions) =>
        Joined([.. conditions], "or", (left, right) => left.Or(right));

    public static Condition Comparing(Phrase left, string relation, Phrase right) =>
        new($"{left.As(Grip.Sum)} {relation} {right.As(Grip.Sum)}", Extent.Comparing(left, relation, right));

    public Condition Negated() => new(Connective == "" ? $"not {Text}" : $"not ({Text})", Extent?.Complement());

    /// <summary>Whether it is certain that this never holds where the others all fail.</summary>
    public bool IsCoveredBy(IEnumerable<Condition> others)
    {
        var failures = others.Select(other => other.Extent?.Complement()).OfType<Extent>();
        return Needs
            .Concat(failures)
            .GroupBy(extent => extent.Subject)
            .Any(group => group.Aggregate((left, right) => left.And(right) ?? left).IsEmpty);
    }

    private static Condition Joined(List<Condition> parts, string connective, Func<Extent, Extent?, Extent?> combine)
    {
        if (parts is [var only])
            return only;
        var texts = parts.Select(part =>
            part.Connective is "" || part.Connective == connective ? part.Text : $"({part.Text})"
        );
        var extent = parts
            .Select(part => part.Extent)
            .Aggregate((left, right) => left is null ? null : combine(left, right));
        return new(string.Join($" {connective} ", texts), extent, connective);
    }
}
