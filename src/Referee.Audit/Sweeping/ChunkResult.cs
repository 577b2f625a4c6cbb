using Referee.Audit.Cases;
using Referee.Audit.Domains;

namespace Referee.Audit.Sweeping;

/// <summary>What checking one chunk came to.</summary>
/// <param name="Reached">Every case of at most this size lies in this chunk or an earlier one, before any stop.</param>
/// <param name="Pending">How many of the passed cases are larger than that.</param>
/// <param name="Stop">The first case that neither passed nor was excluded; the chunk was checked no further.</param>
/// <param name="IsLast">The range ends with this chunk.</param>
/// <param name="IsExhausted">The domains have no further case of any size.</param>
internal sealed record ChunkResult(
    long Passed,
    long Pending,
    long Work,
    Value Reached,
    Trial? Stop,
    bool IsLast,
    bool IsExhausted
)
{
    /// <summary>The chunk's cases were so costly that it was left unfinished, which ends the range.</summary>
    public bool IsAbandoned { get; init; }

    /// <summary>This result and the next as one. The pending cases are of one size, and count until that is finished.</summary>
    public ChunkResult Then(ChunkResult next) =>
        next with
        {
            Passed = Passed + next.Passed,
            Pending = next.Pending + (next.Reached.Exceeds(Reached) ? 0 : Pending),
            Work = Work + next.Work,
        };
}
