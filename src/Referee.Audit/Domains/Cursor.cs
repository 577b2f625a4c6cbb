using System.Runtime.CompilerServices;

namespace Referee.Audit.Domains;

/// <summary>
/// A walk through some members of a domain. Consecutive integers and the members in a sieved block need no allocation,
/// which matters because a sweep starts a walk for every size.
/// </summary>
internal struct Cursor
{
    private readonly IEnumerator<Value>? _others;
    private readonly SizeTable.Block? _block;
    private readonly long _end;
    private long _next;

    /// <summary>The integers from the first up to but excluding the end, or the members at those places of a block.</summary>
    public Cursor(long first, long end, SizeTable.Block? block = null) => (_next, _end, _block) = (first, end, block);

    public Cursor(IEnumerable<Value> members) => _others = members.GetEnumerator();

    /// <summary>The members that are left, if they are consecutive integers and there are any.</summary>
    public readonly (long First, long Last)? Integers =>
        _others is null && _block is null && _next < _end ? (_next, _end - 1) : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryNext(out Value member)
    {
        var more = _others?.MoveNext() ?? _next < _end;
        member =
            !more ? default
            : _others is not null ? _others.Current
            : _block is not null ? _block.Member((int)_next++)
            : _next++;
        return more;
    }

    /// <summary>If the members are consecutive integers, passes over up to so many, and says how many there were.</summary>
    public int SkipIntegers(long most)
    {
        var count = Integers is null ? 0 : (int)Math.Min(_end - _next, most);
        _next += count;
        return count;
    }

    public readonly IEnumerable<Value> Remaining()
    {
        for (var rest = this; rest.TryNext(out var member); )
            yield return member;
    }
}
