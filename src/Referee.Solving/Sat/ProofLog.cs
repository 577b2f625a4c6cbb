using System.Text;

namespace Referee.Solving.Sat;

/// <summary>
/// Lemmas with their LRAT hints, numbered on from the formula's clauses. Past the limit of size it only counts, so
/// that a search can still end in a model.
/// </summary>
internal sealed class ProofLog(int originals)
{
    private readonly List<(int[] Literals, int[] Hints)> _lemmas = [];
    private int _count;
    private long _size;

    public bool IsFull => _size > Limits.ProofNumbers;

    private int LastId => originals + _count;

    public static void RequireRoom(long size)
    {
        if (size > Limits.ProofNumbers)
            throw new BudgetExceededException($"the proof is past the limit of {Limits.ProofNumbers:N0} numbers");
    }

    public int Add(ReadOnlySpan<int> literals, ReadOnlySpan<int> hints)
    {
        _size += literals.Length + hints.Length;
        if (IsFull)
            _lemmas.Clear();
        else
            _lemmas.Add((literals.ToArray(), hints.ToArray()));
        return originals + ++_count;
    }

    /// <summary>The lemmas on which the last one rests, renumbered, as LRAT text.</summary>
    /// <param name="deleting">Whether to delete each clause after its last use, which only RAT steps need.</param>
    public string Trimmed(Func<int, long> dimacs, bool deleting)
    {
        RequireRoom(_size);
        var lastUse = LastUses();
        var ids = Enumerable.Range(0, LastId + 1).ToArray();
        var (text, newId) = (new StringBuilder(), originals);
        Delete(Enumerable.Range(1, originals), lastUsedBy: 0);
        for (var id = originals + 1; id <= LastId; id++)
        {
            if (lastUse[id] == 0)
                continue;
            var (literals, hints) = _lemmas[id - originals - 1];
            text.Append(ids[id] = ++newId).Append(' ');
            foreach (var literal in literals)
                text.Append(dimacs(literal)).Append(' ');
            text.Append("0 ");
            foreach (var hint in hints)
                text.Append(Math.Sign(hint) * ids[Math.Abs(hint)]).Append(' ');
            text.Append("0\n");
            if (id < LastId)
                Delete(hints.Select(Math.Abs).Distinct(), lastUsedBy: id);
        }
        return text.ToString();

        void Delete(IEnumerable<int> clauses, int lastUsedBy)
        {
            if (deleting && clauses.Where(id => lastUse[id] == lastUsedBy).ToList() is [_, ..] spent)
                text.Append(newId).Append(" d ").AppendJoin(' ', spent.Select(id => ids[id])).Append(" 0\n");
        }
    }

    private int[] LastUses()
    {
        var lastUse = new int[LastId + 1];
        lastUse[LastId] = LastId;
        for (var id = LastId; id > originals; id--)
            if (lastUse[id] > 0)
                foreach (var hint in _lemmas[id - originals - 1].Hints)
                    lastUse[Math.Abs(hint)] = Math.Max(lastUse[Math.Abs(hint)], id);
        return lastUse;
    }
}
