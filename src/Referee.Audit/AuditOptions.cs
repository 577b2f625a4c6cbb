using Referee.Language.Syntax;
using Referee.Language.Words;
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

/// <summary>How far a profile goes. Work is in the units of <see cref="WorkBudget"/>.</summary>
/// <param name="Reach">The size to which claims are exhaustive, by their <see cref="Effort"/>.</param>
/// <param name="Sweep">Work for one claim's exhaustive range, where no bound was asked for.</param>
/// <param name="Case">Work for one case of that range.</param>
/// <param name="Samples">Random cases for one claim.</param>
/// <param name="Sample">Work that a typical random case should take.</param>
/// <param name="LargestSample">Work after which a random case is skipped.</param>
/// <param name="Shrink">Work for shrinking one counterexample.</param>
/// <param name="Upward">Work for enumerating up to a shrunk counterexample.</param>
/// <param name="SearchedOrder">The order of graph that sampling tries to reach where it must visit every vertex.</param>
/// <param name="Proof">Steps of the kernel for finding one proof, unless the claim expects one or names premises.</param>
public sealed record Budgets(
    IReadOnlyList<long> Reach,
    long Sweep,
    long Case,
    int Samples,
    long Sample,
    long LargestSample,
    long Shrink,
    long Upward,
    long SearchedOrder,
    long Proof
)
{
    private const long Million = 1_000_000;

    public static Budgets Of(Profile profile) =>
        profile switch
        {
            Profile.Quick => new(
                [2_000, 300, 60, 20],
                2 * Million,
                500 * Million,
                16,
                5_000,
                Million,
                5 * Million,
                5 * Million,
                10_000,
                100_000
            ),
            Profile.Standard => new(
                [100_000, 5_000, 500, 130],
                150 * Million,
                2_000 * Million,
                100,
                40_000,
                150 * Million,
                50 * Million,
                200 * Million,
                Million,
                600_000
            ),
            _ => new(
                [Million, 20_000, 1_500, 1_000],
                600 * Million,
                100_000 * Million,
                500,
                200_000,
                1_000 * Million,
                500 * Million,
                3_000 * Million,
                2 * Million,
                2 * Million
            ),
        };
}
