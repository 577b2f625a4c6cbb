namespace Referee.Audit.Domains;

/// <summary>An endless domain that is enumerated from a <see cref="SizeTable"/>.</summary>
internal abstract class SievedDomain(SizeTable table) : Domain
{
    public override Cursor OfSize(Value size) => table.OfSize(Countable(size));

    public override Cursor UpTo(Value size) => new(table.UpTo(Countable(size)));

    // Past the reach of any sieve, every size is said to be possible.
    public override Value? NextSize(Value size) =>
        size.Exceeds(int.MaxValue) ? size.Plus(1) : table.NextSize(size.Small);
}
