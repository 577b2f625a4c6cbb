namespace Referee.Audit.Sampling;

/// <summary>
/// What a property-testing library generates: the recipe for a case. A domain may depend on earlier variables, so the
/// case itself can only be built binder by binder.
/// </summary>
/// <param name="Lead">The binder that may be costly, and so large, in this case.</param>
/// <param name="Scales">For each binder, how large: from 0 to <see cref="FullScale"/> of the bits that it can afford.</param>
internal sealed record Draw(int Lead, IReadOnlyList<int> Scales, ulong Entropy)
{
    public const int FullScale = 128;
}
