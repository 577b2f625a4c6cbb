namespace Referee.Sources.Formulas;

/// <summary>
/// Decides of each comma, "and" and "or" in a condition whether it separates two clauses or two items of a list, as in
/// <c>n = 7, 8</c>, <c>m, n > 2</c> and <c>0 \le i, j \le 3</c>. A semicolon or a wide gap never joins a list.
/// </summary>
internal static class ListFolder
{
    /// <param name="pieces">What stands between the joiners.</param>
    public static List<Clause> Fold(List<Clause> pieces)
    {
        List<Clause> clauses = [];
        List<Stretch> loose = [];
        foreach (var piece in pieces)
        {
            if (piece.IsBare)
            {
                loose.Add(piece.FirstItem);
                continue;
            }
            var left = clauses.LastOrDefault();
            if (left is not null && IsOneChain(left, loose, piece))
            {
                left.Sides[^1].Items.AddRange([.. loose, piece.FirstItem]);
                clauses[^1] = left with
                {
                    Sides = [.. left.Sides, .. piece.Sides.Skip(1)],
                    Description = left.Description ?? piece.Description,
                };
            }
            else
            {
                var taken = left is null ? 0 : TakenByLeft(left, loose, piece);
                Append(left, loose[..taken]);
                clauses.Add(Prepended(loose[taken..], piece));
            }
            loose = [];
        }
        Append(clauses.LastOrDefault(), loose);
        return clauses;
    }

    // Whether "a < x, y < b" bounds both x and y.
    private static bool IsOneChain(Clause left, List<Stretch> loose, Clause right)
    {
        List<Stretch> middle = [left.LastItem, .. loose, right.FirstItem];
        var direction = left.Sides.Count > 1 ? left.Sides[^1].Relation.Direction : 0;
        var mayBe =
            direction != 0
            && right.Relations.FirstOrDefault()?.Direction == direction
            && left.Description is null or { Leads: true }
            && right.Description is null or { Leads: false }
            && middle.Skip(1).All(item => item.Lead.Text == ",")
            && middle.TrueForAll(item => item.Variables.Any())
            && !(left.Sides.Count > 2 && right.Sides.Count > 2)
            && !Repeats(right.FirstItem, left)
            && !Repeats(left.LastItem, right);
        var isBound = left.FirstItem.IsConstant || left.FirstItem.First.Text == "-";
        // In "n > 2k + 1, k > 2", the expression bounds the variable before it.
        var endsInBound =
            !isBound
            && !IsVariable(left.LastItem)
            && (right.LastItem.IsConstant || left.LastItem.Variables.Intersect(right.FirstItem.Variables).Any());
        if (!mayBe || endsInBound)
            return false;
        var outside = right.Items.Skip(1).Append(left.FirstItem).SelectMany(bound => bound.Variables);
        var boundsItself = middle.SelectMany(item => item.Variables).Intersect(outside).Any();
        var isCertain =
            isBound
            && !boundsItself
            && left.Sides.Count == 2
            && middle.TrueForAll(IsVariable)
            && (left.Description is null || right.Description is null);
        if (!isCertain)
            throw middle[1]
                .Lead.Ambiguous(
                    "this comma may end a condition, or list what lies between two bounds; write 'and', or bound each in full"
                );
        return true;
    }

    // A list between two bounds repeats nothing of its own chain.
    private static bool Repeats(Stretch item, Clause other) =>
        other.Items.Any(known => known.Spelling == item.Spelling)
        || other.Sides.Count > 2 && other.Items.SelectMany(known => known.Variables).Intersect(item.Variables).Any();

    private static bool IsVariable(Stretch item) =>
        item.Variables.ToList() is [var name] && (item.Spelling == name || item.Spelling == $"|{name}|");

    private static int TakenByLeft(Clause left, List<Stretch> loose, Clause right)
    {
        if (left is { Sides.Count: 1, Description: { Leads: true } words } && right.Description is null)
        {
            var next = loose.Count > 0 ? loose[0] : right.FirstItem;
            var mayReach = (next.Lead.Text == "," || words.IsPlural) && next.Letter is not null && !Repeats(next, left);
            if (mayReach && next.Lead.Text != ";")
                throw next.Lead.Ambiguous(
                    "it is unclear how far the words before this reach; put them after their subject"
                );
        }
        var reach = loose.TakeWhile(item => item.Lead.Text != ";").Count();
        if (right.Lead.Text == ";" || right.FirstItem.Nodes is [] || right.Group is not null)
            return loose.Count;
        var taken = loose[..reach].FindLastIndex(item => item.IsConstant || item.HasDots || item.HasModulus) + 1;
        if (taken > 0 && taken < reach && loose[taken - 1].Nodes[^1].Text == @"\ldots")
            taken++;
        if (taken == reach)
            return taken;
        var last = taken > 0 ? loose[taken - 1] : left.LastItem;
        var continues = loose[taken..reach].TrueForAll(item => item.Variables.Intersect(last.Variables).Any());
        var isComplete =
            left.Description is not null
            || left.Sides[^1].Relation.Text is @"\in" or @"\notin"
            || last.HasModulus
            || last.IsConstant && (left.Sides[^1].Relation.Direction != 0 || loose[taken].Lead.IsWord);
        return isComplete ? taken
            : continues ? reach
            : throw loose[taken]
                .First.Ambiguous(
                    "this may belong to the condition before or to the one after; separate them by a semicolon"
                );
    }

    private static void Append(Clause? clause, List<Stretch> items)
    {
        if (items is not [var first, ..])
            return;
        var takesItems = clause is { Description: null, Sides.Count: > 1 } or { Description.Leads: true };
        if (!takesItems || items.Exists(item => item.Lead.Text == ";"))
            throw first.First.Error("this cannot be read as a condition");
        clause!.Sides[^1].Items.AddRange(items);
    }

    private static Clause Prepended(List<Stretch> items, Clause clause)
    {
        if (items is not [var first, ..])
            return clause;
        var isCutOff = items.Append(clause.FirstItem).Skip(1).Any(item => item.Lead.Text == ";");
        if (
            isCutOff
            || clause.Group is not null
            || clause.Description is { Leads: true }
            || clause.FirstItem.Nodes is []
        )
            throw first.First.Error("this cannot be read as a condition");
        clause.Sides[0].Items.InsertRange(0, items);
        return clause with { Lead = first.Lead };
    }
}
