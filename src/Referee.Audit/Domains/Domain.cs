using Referee.Language.Words;

namespace Referee.Audit.Domains;

/// <summary>
/// What a <c>forall</c> ranges over. Members are listed in the order of <see cref="Simplicity"/>, each once, and large
/// ones are constructed directly. Sizes are integers of at least zero.
/// </summary>
internal abstract class Domain
{
    public static Domain Named(DomainKind kind, ReadOnlySpan<Value> arguments) =>
        kind switch
        {
            DomainKind.Integers => new IntegerRange(null, null),
            DomainKind.Primes => new PrimeDomain(),
            DomainKind.Frobenius => new FrobeniusDomain(),
            DomainKind.Eisenstein => LatticeDomain.Eisenstein(),
            DomainKind.Gaussian => LatticeDomain.Gaussian(),
            _ => new CirculantDomain(arguments[0]),
        };

    /// <summary>The work of finding the members of one size, whether or not there are any.</summary>
    public virtual int WorkPerSize => 0;

    /// <summary>The work of listing one member, where that is more than every case is charged anyway.</summary>
    public virtual long WorkPerMember => 0;

    /// <summary>Whether changing one integer of a member mostly gives another member.</summary>
    public virtual bool HasFreeIntegers => false;

    /// <summary>The size of a member, rounded up.</summary>
    public abstract Value SizeOf(Value member);

    /// <summary>The same without rounding, which only the items of a list can need.</summary>
    public virtual Value ExactSizeOf(Value member) => SizeOf(member);

    public abstract bool Contains(Value value);

    public abstract Cursor OfSize(Value size);

    public abstract Cursor UpTo(Value size);

    /// <summary>A size above the given one, such that no member's size lies between them; null if none is larger.</summary>
    public abstract Value? NextSize(Value size);

    /// <summary>A random member whose size has about that many bits, as far as there is one; null if it is empty.</summary>
    public abstract Value? Construct(int bits, SeededRandom random, WorkBudget budget);

    /// <summary>
    /// Members to try instead of this one, boldest first. Each entry lists near neighbours, of which the shrinker takes
    /// the first that meets the hypotheses. The shrinker drops any that is not a member or not simpler.
    /// </summary>
    public abstract IEnumerable<IEnumerable<Value>> Simpler(Value member, WorkBudget budget);

    /// <summary>A member to stand in for a value that fell out when an earlier variable shrank.</summary>
    public virtual Value? Nearest(Value value) => null;

    /// <summary>The sizes of the endless domains are reached one by one, so they stay far below this.</summary>
    protected static long Countable(Value size) => Simplicity.Min(size, long.MaxValue / 8).Small;
}
