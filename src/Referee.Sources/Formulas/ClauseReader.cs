namespace Referee.Sources.Formulas;

/// <summary>Cuts a condition into clauses. It needs no names: only the shapes decide.</summary>
internal static class ClauseReader
{
    public static List<Clause> Read(Stretch condition)
    {
        var pieces = new Stretch(condition.Lead, WithPlainJoiners(condition.Nodes))
            .Split(node => node.IsJoiner)
            .ConvertAll(Piece);
        List<Clause> clauses = [];
        foreach (var clause in ListFolder.Fold(pieces))
            clauses.AddRange(WithDistinctPairApart(WithSubject(clause, clauses.LastOrDefault())));
        return clauses;
    }

    // A pause before "and" or "or" is kept with the word, as it tells how a mixed condition is grouped.
    private static MathNode[] WithPlainJoiners(MathNode[] written)
    {
        List<MathNode> nodes = [];
        foreach (var node in MathNode.Trimmed(Layout.OnOneLine([.. WithMinusApart(written)])))
        {
            var before = nodes.LastOrDefault();
            var plain = node.Text is "but" or "with" ? node with { Text = "and" } : node;
            var isOpening =
                plain.OpensCondition || plain.Text is "all" or "every" or "each" or "any" or "either" or "both";
            if (plain.Text is "and" or "or" && before?.Text is "," or ";")
                nodes[^1] = plain with { Text = $", {plain.Text}" };
            else if (plain.Text == "if" && before?.Text == "or")
                nodes[^1] = before with { Text = ", or" };
            else if (plain.Text is "," or ";" && before?.Text is "," or ";")
                nodes[^1] = before with { Text = ";" };
            else if (!isOpening || before is not (null or { IsJoiner: true, IsWord: true }))
                nodes.Add(plain);
        }
        return [.. nodes];
    }

    // A minus after a wide gap starts the next statement.
    private static IEnumerable<MathNode> WithMinusApart(MathNode[] nodes)
    {
        foreach (var (i, node) in nodes.Index())
        {
            if (node.Text == "-" && i > 1 && nodes[i - 1].IsGap && !nodes[i - 2].IsRelation)
                yield return new(";", node.At);
            yield return node;
        }
    }

    private static Clause Piece(Stretch piece)
    {
        var (nodes, description) = WithoutProse(piece.Unbraced().Nodes);
        var sides = MathNode.Split(piece.Lead, WithDividingBars(nodes), node => node.IsRelation);
        return new(piece.Lead, sides.ConvertAll(SideOf), description);
    }

    // The modulus of a \equiv_n b is kept inside its sign.
    private static Side SideOf(Stretch side)
    {
        if (side is not { Lead.IsCongruence: true, Nodes: [{ Text: "_" }, var modulus, .. var rest] })
            return new(side.Lead, [side]);
        return new(side.Lead with { Inside = [modulus] }, [side with { Nodes = rest }]);
    }

    private static (MathNode[] Nodes, Description? Description) WithoutProse(MathNode[] nodes)
    {
        bool IsProse(int i) => Prose.Includes(nodes[i]) || IsArticle(nodes, i);

        var run = Enumerable.Range(0, nodes.Length).SkipWhile(i => !IsProse(i)).TakeWhile(IsProse).ToList();
        if (run is not [var start, ..])
            return (nodes, null);
        var (before, after) = (nodes[..start], nodes[(start + run.Count)..]);
        string[] words = [.. run.Select(i => nodes[i].Text)];
        if (Prose.RelationOf(words) is { } relation)
            return WithoutProse([.. before, new(relation, nodes[start].At), .. after]);
        var goesOn = after is [{ IsRelation: false }, ..];
        if (goesOn && start > 0)
            throw nodes[start].Error($"'{string.Join(' ', words)}' cannot be read here");
        var isCopula = words is ["is" or "are"] && after is [_, ..];
        return ([.. before, .. after], isCopula ? null : new(nodes[start], words, Leads: goesOn));
    }

    // An upright "a" may also be a variable, as in "if a is odd".
    private static bool IsArticle(MathNode[] nodes, int i)
    {
        var (before, next) = (nodes.ElementAtOrDefault(i - 1), nodes.ElementAtOrDefault(i + 1));
        if (nodes[i] is not { Text: "a", IsUpright: true } || next is null || !Prose.Includes(next))
            return false;
        var followsWordOrSubject = before is { IsWord: true } or { IsUpright: false, IsOperator: false };
        return followsWordOrSubject || next.Text is "prime" or "multiple" or "power";
    }

    // With no other relation, bars that have something on both sides are those of d|n and of p||n.
    private static MathNode[] WithDividingBars(MathNode[] nodes)
    {
        var barsDivide =
            !Array.Exists(nodes, node => node.IsRelation) && nodes is [{ Text: not "|" }, .., { Text: not "|" }];
        List<MathNode> marked = [];
        foreach (var node in nodes)
            if (node.Text != @"\mid" && !(barsDivide && node.Text == "|"))
                marked.Add(node);
            else if (marked is [.., { Text: @"\mid" } first])
                marked[^1] = first with { Text = @"\|" };
            else
                marked.Add(node with { Text = @"\mid" });
        return [.. marked];
    }

    // In "n is odd and at least 5", the second clause is about n too.
    private static Clause WithSubject(Clause clause, Clause? previous)
    {
        if (clause.FirstItem.Nodes is not [] || previous is null)
            return clause;
        var at = clause.Description?.At ?? clause.Sides[^1].Relation;
        var isNegated =
            previous.Description is { IsNegated: true } || previous.Relations.Any(relation => relation.IsNegation);
        if (isNegated && clause.Lead.IsOr)
            throw at.Ambiguous("it is unclear whether the 'not' before reaches here; repeat the subject");
        if (previous.Sides[0].Items is not [{ IsConstant: false } subject] || previous.Sides.Count > 2)
            throw at.Ambiguous("it is unclear what this is said of; repeat the subject");
        return clause with { Sides = [clause.Sides[0] with { Items = [subject] }, .. clause.Sides.Skip(1)] };
    }

    // 1 \le i \ne j \le n bounds both letters.
    private static List<Clause> WithDistinctPairApart(Clause clause)
    {
        var unequal = clause.Relations.Where(relation => relation.Text == "!=").ToList();
        if (unequal is [_, var second, ..])
            throw second.Ambiguous("this chain may or may not say that its ends differ; state each pair");
        if (
            clause.Sides is not [var from, var left, { Relation.Text: "!=" } right, var to]
            || left.Relation.Direction == 0
            || left.Relation.Direction != to.Relation.Direction
        )
            return [clause];
        var both = left with { Items = [.. left.Items, .. right.Items] };
        return [clause with { Sides = [from, both, to] }, new(new("and", right.Relation.At), [left, right])];
    }
}
