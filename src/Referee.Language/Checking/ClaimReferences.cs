using Referee.Language.Syntax;

namespace Referee.Language.Checking;

/// <summary>Checks that <c>corrects</c> and <c>uses</c> name other claims, and that no claim rests on itself.</summary>
internal static class ClaimReferences
{
    public static void Check(Dictionary<string, Claim> claims)
    {
        foreach (var claim in claims.Values)
        {
            var corrects = claim.Syntax.Corrects;
            if (corrects?.Identifier == claim.Id)
                throw corrects.Span.Error("a claim cannot correct itself");
            foreach (var (span, id) in claim.Syntax.Uses.Append(corrects).OfType<Expr.Name>())
                if (!claims.ContainsKey(id))
                    throw span.Error(
                        $"no claim '{id}' is in these files or their imports{Spelling.Suggest(id, claims.Keys)}"
                    );
        }
        Dictionary<string, int> heights = [];
        foreach (var claim in claims.Values)
            Height(claim, [], claims, heights);
    }

    private static int Height(
        Claim claim,
        List<string> path,
        Dictionary<string, Claim> claims,
        Dictionary<string, int> heights
    )
    {
        if (heights.TryGetValue(claim.Id, out var height))
            return height;
        path.Add(claim.Id);
        foreach (var (span, id) in claim.Syntax.Uses)
        {
            if (path.IndexOf(id) is >= 0 and var start)
                throw span.Error($"'uses' forms a cycle: {string.Join(" uses ", path[start..].Append(id))}");
            if (
                path.Count > Limits.PremiseDepth
                || (height = Math.Max(height, 1 + Height(claims[id], path, claims, heights))) > Limits.PremiseDepth
            )
                throw span.Error($"'uses' is nested deeper than the limit of {Limits.PremiseDepth}");
        }
        path.RemoveAt(path.Count - 1);
        return heights[claim.Id] = height;
    }
}
