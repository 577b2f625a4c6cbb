using Referee.Kernel;
using static Referee.Checks.Support.Formulas;

namespace Referee.Checks.Kernel.Alone;

/// <summary>
/// A chain of integers in which each link rises in one of two ways. Any choice of ways is possible, so a proof by cases
/// that the chain rises by its length has 2^12 = 4,096 leaves. One that learns a clause for each link stays small.
/// </summary>
public static class ClauseLearningTests
{
    private const int Links = 12;
    private const int Half = Links / 2;

    public static Test Tests =>
        Group("Kernel/Clause learning", [Case("a hundred steps prove a claim with thousands of linear cases", () =>
                {
                    var steps = Steps();
                    Assert.Equal(["claim c holds in every case"], Verify(rise: Links, steps).Established);
                    Assert.Equal(100, steps.Count);
                }), Case("they do not prove one more", () => AssertRejected("step 99: combine: the sum is no contradiction", () => Verify(Links + 1, Steps())))]);

    // The first way rises by 1 only because its numbers are integers.
    private static string[] Ways(string from, string to) => [$"2*{to} > 2*{from} + 1", $"{to} == {from} + 3"];

    private static Theorem Verify(int rise, List<string> steps)
    {
        string[] clauses =
        [
            .. Enumerable.Range(0, Links + 1).Select(i => $"forall n{i} in integers"),
            .. Enumerable.Range(0, Links).Select(i => $"where {string.Join(" or ", Ways($"n{i}", $"n{i + 1}"))}"),
            $"assert n{Links} >= n0 + {rise}",
        ];
        var (claim, proof) = (string.Join(' ', clauses), string.Join("; ", steps));
        return Certificates.Verify(
            $"format: 2, kind: proof, claim: claim`{claim}`, uses: [], lemmas: [], steps: steps`{proof}`"
        );
    }

    private static string Witness(int i) => $"n@{i + 1}.0";

    private static List<string> Steps()
    {
        List<string> steps = [.. Enumerable.Range(0, Links + 1).Select(position => $"open {position}")];
        var (last, links, learned) = (Links + 1, new List<int>(), new List<int>());
        for (; links.Count < Links; last += 2)
        {
            steps.Add($"open {last}");
            links.Add(last + 1);
        }
        var denial = last;
        foreach (var (i, link) in links.Index())
        {
            var rises = $"{Witness(i + 1)} > {Witness(i)}";
            foreach (var way in Ways(Witness(i), Witness(i + 1)))
            {
                steps.AddRange($"learn not {way}, {rises}", $"combine (1, {last + 1}), (1, {last + 2})");
                last++;
            }
            steps.AddRange($"learn {rises}", $"propagate {last - 1}, {last}, {link}");
            learned.Add(++last);
        }
        return
        [
            .. steps,
            $"cut {Witness(Half)} >= {Witness(0)} + {Half}",
            Sum([last + 1, denial, .. learned[Half..]]),
            Sum([last + 1, .. learned[..Half]]),
        ];
    }

    private static string Sum(int[] positions) =>
        $"combine {string.Join(", ", positions.Select(position => $"(1, {position})"))}";
}
