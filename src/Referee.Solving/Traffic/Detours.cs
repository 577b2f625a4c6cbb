namespace Referee.Solving.Traffic;

/// <summary>For each class of sources, the words that it follows in place of the tree's paths to the same ends.</summary>
internal sealed record Detours(SourceClasses Classes, int[][][] Words)
{
    /// <summary>The field of the kernel's rule, with the work of checking it paid for.</summary>
    public object[] Described(WorkBudget budget)
    {
        var sources = Enumerable.Range(0, Classes.ClassOf.Length).ToLookup(v => Classes.ClassOf[v]);
        var steps = Words.Sum(ofClass => ofClass.Sum(word => 2L * word.Length));
        budget.Spend(steps * (Classes.Count == 1 ? 1 : sources[0].Count()));
        return
        [
            .. Words.Select(
                (ofClass, c) => new { sources = sources[c], words = ofClass.Where(word => word.Length > 0) }
            ),
        ];
    }
}
