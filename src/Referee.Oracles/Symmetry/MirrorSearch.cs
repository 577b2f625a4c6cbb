namespace Referee.Oracles.Symmetry;

/// <summary>
/// Backtracks below a partition for a mirror of a descent, that is, for an isomorphism. A choice that an automorphism
/// takes to a failed one is skipped, and the same search finds those automorphisms. Traces only ever prune: every map
/// is checked edge by edge.
/// </summary>
internal sealed class MirrorSearch(Partition partition, WorkBudget budget)
{
    private const int CostPerNode = 20;

    // Comparing choices can cost far more than failing them, so it gets only this multiple of what failures have cost.
    private const int ComparisonAllowance = 8;

    /// <summary>Mirrors the steps from the given one on. The caller undoes what is left of them.</summary>
    public int[]? Run(Descent descent, int level)
    {
        // A node yields the nodes whose answers it needs, so the depth of the search costs no call stack.
        var root = NewNode(descent, level, deadline: long.MaxValue);
        var pending = new Stack<IEnumerator<Node>>([Explore(root)]);
        while (pending.TryPeek(out var top))
        {
            if (top.MoveNext())
                pending.Push(Explore(top.Current));
            else
                pending.Pop();
        }
        return root.Map;
    }

    private IEnumerator<Node> Explore(Node node)
    {
        if (node.Level == node.Descent.Steps.Count)
        {
            node.Map = MapToLeaf(node.Descent);
            yield break;
        }
        var step = node.Descent.Steps[node.Level];
        var mark = partition.CellCount;
        var failures = new Dictionary<ulong, List<int>>();
        foreach (var vertex in Choices(step.Cell))
        {
            if (budget.Spent > node.Deadline)
                yield break;
            if (node.Orbits.IsRuledOut(vertex))
                continue;
            var start = budget.Spent;
            var trace = partition.Individualise(vertex);
            if (failures.TryGetValue(trace, out var lookalikes) && node.Wasted >= node.WasteBeforeComparing)
            {
                foreach (var comparison in Compare(node, mark, lookalikes))
                    yield return comparison;
                if (node.Orbits.IsRuledOut(vertex))
                    continue;
                start = budget.Spent;
                partition.Individualise(vertex);
            }
            if (trace == step.Trace)
            {
                var child = NewNode(node.Descent, node.Level + 1, node.Deadline);
                yield return child;
                node.Map = child.Map;
                if (node.Map is not null)
                    yield break;
                node.Orbits.Absorb(child.Orbits);
            }
            partition.Undo(mark);
            node.Wasted += budget.Spent - start;
            node.Orbits.RuleOut(vertex);
            failures[trace] = [.. lookalikes ?? [], vertex];
        }
    }

    // Seeks an automorphism from the vertex just singled out to a failed one, and undoes the partition to the mark.
    private IEnumerable<Node> Compare(Node node, int mark, List<int> failed)
    {
        var deadline = Math.Min(
            node.Deadline,
            budget.Spent + ComparisonAllowance * (node.Wasted + partition.Graph.Size)
        );
        var descent = Descent.From(partition);
        partition.Undo(mark);
        foreach (var vertex in failed.TakeWhile(_ => budget.Spent <= deadline))
        {
            partition.Individualise(vertex);
            var comparison = NewNode(descent, 0, deadline);
            yield return comparison;
            partition.Undo(mark);
            if (comparison.Map is null)
                continue;
            node.Orbits.Join(comparison.Map);
            yield break;
        }
        if (budget.Spent > deadline)
            node.WasteBeforeComparing = 2 * node.Wasted;
    }

    // The search reorders the cell, so it is copied, but only if the first choice fails.
    private IEnumerable<int> Choices(int cell)
    {
        yield return partition.Members(cell)[0];
        foreach (var vertex in partition.Members(cell).ToArray())
            yield return vertex;
    }

    private int[]? MapToLeaf(Descent descent)
    {
        budget.Spend(descent.Graph.Size / 2);
        var map = Permutations.Carrying(descent.Leaf, partition.Arrangement);
        return Isomorphism.IsIsomorphism(descent.Graph, partition.Graph, map) ? map : null;
    }

    private Node NewNode(Descent descent, int level, long deadline)
    {
        budget.Spend(CostPerNode);
        return new(descent, level, new(budget), deadline);
    }

    /// <summary>
    /// Its orbits are those of automorphisms that fix every vertex singled out above it. It gives up once the work
    /// spent passes its deadline; only comparisons have one, so giving up loses some pruning and never an answer.
    /// </summary>
    private sealed record Node(Descent Descent, int Level, Orbits Orbits, long Deadline)
    {
        public int[]? Map { get; set; }

        /// <summary>The work spent on choices that failed.</summary>
        public long Wasted { get; set; }

        public long WasteBeforeComparing { get; set; }
    }
}
