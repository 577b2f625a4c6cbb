namespace Referee.Audit.Domains;

/// <summary>The primes.</summary>
internal sealed class PrimeDomain() : SievedDomain(Table)
{
    private const int Neighbours = 2048;

    private static readonly SizeTable Table = new(
        (first, length) => [.. Primes.InLongRange(first, first + length).Select(p => (p, 0L))],
        (p, _) => p
    );

    public override int WorkPerSize => 4;

    public override Value SizeOf(Value member) => member;

    public override bool Contains(Value value) => value.IsInteger && Primes.IsPrime(value.ToInteger());

    public override Value? Construct(int bits, SeededRandom random, WorkBudget budget) =>
        Primes.NextPrime(random.OfBits(bits), budget);

    public override IEnumerable<IEnumerable<Value>> Simpler(Value member, WorkBudget budget) =>
        Simplicity
            .ApproachByDigits(member.ToInteger(), 2)
            .Select(target =>
                Enumerable
                    .Range(0, Neighbours)
                    .Select(step => target - step)
                    .Where(n => Primes.IsPrime(n, budget))
                    .Select(prime => (Value)prime)
            );
}
