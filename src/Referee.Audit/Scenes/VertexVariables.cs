using Referee.Language.Checking;

namespace Referee.Audit.Scenes;

/// <summary>Tells which variables of a claim stand for vertices. Their type does not say: it is that of a number.</summary>
internal static class VertexVariables
{
    /// <summary>Those that a word takes as a vertex, and those that run through a list of vertices.</summary>
    public static HashSet<Local> Of(Claim claim)
    {
        HashSet<Local> found =
        [
            .. claim
                .Terms.OfType<Term.Apply>()
                .SelectMany(call => call.Arguments.Where((_, position) => call.Word.TakesVertexAt(position)))
                .OfType<Term.Variable>()
                .Select(variable => variable.Local),
        ];
        // In reverse, the loops inside a list come before the loop that runs through it.
        var loops = claim
            .Terms.OfType<Term.Aggregate>()
            .Reverse()
            .SelectMany(aggregate => aggregate.Loops)
            .Concat(claim.Quantifiers.Select(step => new Loop(step.Target!, step.Term)));
        foreach (var loop in loops)
            if (loop.Target.Local is { } local && ListsVertices(loop.Source))
                found.Add(local);
        return found;

        bool ListsVertices(Term list) =>
            list switch
            {
                Term.Apply call => call.Word.Name is "vertices" or "vertices_at" or "neighbours" or "orbit" or "route",
                Term.Let let => ListsVertices(let.Body),
                Term.Aggregate { Body: Term.Variable item } => found.Contains(item.Local),
                _ => false,
            };
    }
}
