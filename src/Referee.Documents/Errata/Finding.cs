namespace Referee.Documents.Errata;

/// <summary>One defect of a text: the errata that share a cause, the weightiest first.</summary>
internal sealed record Finding(IReadOnlyList<Erratum> Errata)
{
    public Erratum Lead => Errata[0];

    public IEnumerable<Erratum> Followers => Errata.Skip(1);

    /// <summary>Each finding takes the place of its first erratum. One that gives no cause stands alone.</summary>
    public static IEnumerable<Finding> In(IEnumerable<Erratum> errata) =>
        errata
            .GroupBy(erratum => (erratum.Cause, Alone: erratum.Cause is null ? erratum.Result.Id : null))
            .Select(cause => new Finding([.. cause]));
}
