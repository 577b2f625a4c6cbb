using Referee.Networks;
using Referee.Oracles;

namespace Referee.Language.Graphs;

/// <summary>
/// What has been worked out about one <see cref="CayleyGraph"/>, each thing when it was first needed. A sweep of
/// diameters needs none of it, so it is kept apart from the graph, which stays small.
/// </summary>
internal sealed class Findings
{
    public Network? Network { get; set; }

    public Definition? Definition { get; set; }

    public ulong? Fingerprint { get; set; }

    public long[]? Spheres { get; set; }

    public int[]? Distances { get; set; }

    public OracleGraph? Stored { get; set; }

    /// <summary>The oracle's copy, once the cross-check has needed it.</summary>
    public StoredGraph? Twin { get; set; }

    public long CheckedAnswers { get; set; }
}
