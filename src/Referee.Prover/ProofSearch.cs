namespace Referee.Prover;

/// <summary>A closed condition, and the steps that show it.</summary>
internal sealed record Lemma(Term Statement, IReadOnlyList<Step> Steps);

/// <summary>All that the kernel needs to check a claim, besides the claim and its premises.</summary>
internal sealed record Derivation(IReadOnlyList<Lemma> Lemmas, IReadOnlyList<Step> Steps);

/// <summary>A derivation, or else why there is none.</summary>
internal sealed record Outcome(Derivation? Derivation, string? Obstacle);

/// <summary>Looks for a proof of a claim. Nothing here is trusted: the kernel checks the result.</summary>
internal static class ProofSearch
{
    private const int SideConditionDepth = 3;

    /// <param name="hints">Offers steps that may help, wherever the search would otherwise give up.</param>
    /// <exception cref="RejectedException">The search takes more ticks than these, or meets a limit of the kernel.</exception>
    public static Outcome Run(Statement claim, IReadOnlyList<Statement> premises, long ticks, Hints? hints = null)
    {
        if (hints is null && UnknownWords.Find(claim, premises) is { } word)
            return new(null, $"could not show anything about {word}: no rule or premise mentions it");
        return Meter.Within(ticks, () => Derive(claim, [.. premises.Select(premise => premise.Meaning())], hints));
    }

    private static Outcome Derive(Statement claim, List<Term> premises, Hints? hints)
    {
        var forms = new NormalForms();
        List<Lemma> lemmas = Binomials.NeedPascal(claim) ? [Binomials.Pascal(premises, forms)] : [];
        var branch = Branch.Start(claim.Meaning(), premises, [.. lemmas.Select(lemma => lemma.Statement)], forms);
        var search = new Search(SideConditionDepth) { IsMain = true, Hints = hints };
        return branch.IsClosed || search.Close(branch)
            ? new(new(lemmas, [.. branch.Steps]), null)
            : new(null, $"could not show {GoalWording.Of(search.Stuck)}");
    }
}
