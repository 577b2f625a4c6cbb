namespace Referee.Prover;

/// <summary>Spots at once a claim that is beyond proof, because nothing is known about one of its words.</summary>
internal static class UnknownWords
{
    // The kernel's equations speak of these, and prime factors are known through premises on them.
    private static readonly HashSet<Word> Understood = Meter.Aside(() =>
        Rules
            .Names.SelectMany(Rules.Versions)
            .SelectMany(rule => rule.Parts())
            .Select(part => part.Head)
            .Concat([Word.Greater, Word.AtLeast, Word.Any, Word.Undefined, Word.Coordinates, Word.FromCoordinates])
            .Append(Word.PrimeFactors)
            .ToHashSet()
    );

    /// <summary>A primitive word that the claim applies to variables, and no rule or premise mentions; null if there is none.</summary>
    public static string? Find(Statement claim, IEnumerable<Statement> premises)
    {
        HashSet<Word> assumed = [.. premises.SelectMany(Calls).Select(call => call.Head)];
        return Calls(claim)
            .Where(call => !Understood.Contains(call.Head) && !assumed.Contains(call.Head))
            .Where(call => call.Sort.Kind != SortKind.Domain && (call.HasVariables || call.OpenDepth > 0))
            .Select(call => Signatures.Find(call.Head))
            .FirstOrDefault(row => row is { Definition: null })
            ?.Name;
    }

    private static IEnumerable<Term> Calls(Statement claim) => claim.Clauses.SelectMany(clause => clause.Term.Parts());
}
