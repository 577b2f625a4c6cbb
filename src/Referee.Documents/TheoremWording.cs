using Referee.Kernel;

namespace Referee.Documents;

/// <summary>What checked certificates establish, with their statements in the claim language.</summary>
public static class TheoremWording
{
    public static IEnumerable<string> Of(Theorem theorem) =>
        [
            .. theorem.Established.Select(fact => $"establishes {fact}"),
            .. theorem.Assumed.Select(fact => $"assumes {fact}"),
            .. theorem.Claim is { } claim ? Quoted("about", claim) : [],
            .. theorem.Premises.SelectMany(premise => Quoted("assumes", premise)),
        ];

    /// <summary>For each proof with premises, whether the others prove them, to the letter and without a cycle.</summary>
    public static IEnumerable<string> OfPremises(IReadOnlyList<Theorem> theorems)
    {
        var proofs = theorems.Where(theorem => theorem.Holds).ToList();
        HashSet<string> proved = [];
        for (var known = -1; known < proved.Count; )
        {
            known = proved.Count;
            foreach (var proof in proofs.Where(proof => Open(proof) is []))
                proved.Add(proof.Claim!.Key);
        }
        return proofs
            .Where(proof => proof.Premises.Count > 0)
            .Select(proof =>
                Open(proof) is [_, ..] open
                    ? $"claim {proof.Claim!.Id} still assumes {string.Join(", ", open)}"
                    : $"claim {proof.Claim!.Id} is proved: the other certificates prove all that it assumes"
            );

        List<string> Open(Theorem proof) =>
            [.. proof.Premises.Where(premise => !proved.Contains(premise.Key)).Select(premise => premise.Id)];
    }

    private static IEnumerable<string> Quoted(string role, Statement statement) =>
        $"{statement}".Split('\n').Select(line => $"  {line}").Prepend($"{role}:");
}
