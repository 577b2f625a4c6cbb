namespace Referee.Kernel;

/// <summary>
/// The rule for a certificate of kind "proof". Its "steps" refute that the "claim" fails while the claims that it "uses"
/// hold. Each of its "lemmas" is shown in the same way first, and is a condition of those after it and of the claim.
/// </summary>
internal static class Proof
{
    /// <summary>Condition 0 denies the goal, and what is given follows it.</summary>
    public static Sequent Start(Term goal, IEnumerable<Term> given, NormalForms forms) =>
        new Sequent(forms).Adding([Condition.Of(goal, holds: false), .. given.Select(term => Condition.Of(term))]);

    public static Theorem Check(JsonElement json)
    {
        var (claim, uses) = (TermReader.Statement(json.Field("claim")), json.Field("uses").Each(TermReader.Statement));
        Require(uses.All(premise => premise.Id != claim.Id), "a claim cannot be its own premise");
        List<Term> given = [.. uses.Select(premise => premise.Meaning())];
        var (forms, cited) = (new NormalForms(), new SortedSet<string>(StringComparer.Ordinal));
        foreach (var (index, lemma) in json.Field("lemmas").EnumerateArray().Index())
            given.Add(Under($"lemma {index + 1}", () => Shown(new TermReader().Term(lemma.Field("statement")), lemma)));
        Shown(claim.Meaning(), json);
        var verdict =
            uses.Length == 0
                ? "holds in every case"
                : $"follows from {string.Join(", ", uses.Select(premise => premise.Id))}";
        return new([$"claim {claim.Id} {verdict}"], [])
        {
            Claim = claim,
            Holds = true,
            Premises = uses,
            Rules = [.. cited],
        };

        Term Shown(Term goal, JsonElement proof)
        {
            Refute(Start(goal, given, forms), proof.Field("steps"), cited);
            return goal;
        }
    }

    // The steps are listed depth first, and each must find a branch open.
    private static void Refute(Sequent start, JsonElement steps, SortedSet<string> cited)
    {
        Stack<IEnumerator<Sequent>> branches = [];
        branches.Push(new List<Sequent> { start }.GetEnumerator());
        foreach (var (index, json) in steps.EnumerateArray().Index())
            branches.Push(Under($"step {index + 1}", () => Take(json)));
        Require(Next(branches) is null, "a case is left unproved");

        IEnumerator<Sequent> Take(JsonElement json)
        {
            var sequent = Next(branches) ?? throw new RejectedException("nothing is left to prove");
            var step = StepReader.Read(json, new TermReader(sequent.Names));
            if (step is Step.Rule rule)
                cited.Add(rule.Name);
            return Under(json[0].Text(), () => sequent.Apply(step).GetEnumerator());
        }
    }

    private static Sequent? Next(Stack<IEnumerator<Sequent>> branches)
    {
        while (branches.TryPeek(out var open) && !open.MoveNext())
            branches.Pop();
        return branches.Count > 0 ? branches.Peek().Current : null;
    }
}
