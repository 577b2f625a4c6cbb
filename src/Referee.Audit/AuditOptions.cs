using Referee.Language.Syntax;
using Referee.Solving;

namespace Referee.Audit;

/// <summary>What an audit is asked to do. All but <see cref="Jobs"/> can change its results.</summary>
public sealed record AuditOptions
{
    public Profile Profile { get; init; } = Profile.Standard;

    /// <summary>Check every case of at most this size, whatever the profile or the claim says.</summary>
    public BigInteger? UpTo { get; init; }

    /// <summary>Random cases for each claim, whatever the profile or the claim says.</summary>
    public int? Samples { get; init; }

    public BigInteger Seed { get; init; } = 1;

    /// <summary>Check this one case, written as <c>n = 13, a = 4</c>, and no other.</summary>
    public string? Case { get; init; }

    /// <summary>Whether to look for proofs of the claims that hold.</summary>
    public bool Proves { get; init; } = true;

    /// <summary>Whether to audit small changes of the claims that hold, too. It cannot go with <see cref="Case"/>.</summary>
    public bool Mutates { get; init; }

    public SatBackend Solver { get; init; }

    /// <summary>A folder of stored certificates, to read and to add to, besides those next to the claims files.</summary>
    public string? Store { get; init; }

    /// <summary>Where to write the certificate of each refutation and proof, named after its claim.</summary>
    public string? CertificateFolder { get; init; }

    /// <summary>Threads.</summary>
    public int Jobs { get; init; } = Environment.ProcessorCount;
}
