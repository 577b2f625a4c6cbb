using Referee.Audit.Domains;
using Referee.Audit.Results;

namespace Referee.Audit.Sampling;

/// <summary>What a result says of one random case: it was evaluated to the end, or skipped as too large.</summary>
/// <param name="Order">That of the largest graph that it built, or zero.</param>
internal sealed record RandomCase(Value Size, Value Order, bool IsSkipped)
{
    public static RandomCoverage Coverage(IReadOnlyList<RandomCase> drawn)
    {
        List<RandomCase> evaluated = [.. drawn.Where(@case => !@case.IsSkipped)];
        var size = evaluated.Select(@case => @case.Size).Aggregate((Value)0, Simplicity.Max);
        var order = evaluated.Select(@case => @case.Order).Aggregate((Value)0, Simplicity.Max);
        return new(
            evaluated.Count,
            evaluated.Count == 0 ? null : $"{size}",
            order.Exceeds(0) ? $"{order}" : null,
            drawn.Count - evaluated.Count
        );
    }
}
