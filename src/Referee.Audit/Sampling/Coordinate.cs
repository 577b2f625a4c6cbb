using Referee.Audit.Domains;

namespace Referee.Audit.Sampling;

/// <summary>One integer of a member, which can be moved toward 0 while the rest of the member stays.</summary>
/// <param name="Place">Its place in the member, if that is a tuple.</param>
internal sealed record Coordinate(Value Member, int Place)
{
    // A second condition may let only some of the cases along a stride fail.
    private const int Neighbours = 32;

    private BigInteger Integer => (Member.IsTuple ? Member.Items[Place] : Member).ToInteger();

    public static IEnumerable<Coordinate> Of(Value member)
    {
        var parts = member.IsTuple ? member.Items : [member];
        return Enumerable.Range(0, parts.Length).Where(i => parts[i].IsInteger).Select(i => new Coordinate(member, i));
    }

    /// <summary>The distances by which it can be moved that are short enough for a period.</summary>
    public IEnumerable<int> Distances() =>
        Enumerable.Range(1, (int)BigInteger.Min(BigInteger.Abs(Integer), Limits.ShrinkingPeriod));

    /// <summary>The member with this integer nearer to 0 by a distance.</summary>
    public Value Nearer(BigInteger distance)
    {
        Value moved = Integer - Integer.Sign * distance;
        return Member.IsTuple ? Value.Tuple([.. Member.Items.Select((part, i) => i == Place ? moved : part)]) : moved;
    }

    /// <summary>Like <see cref="Domain.Simpler"/>, with every member a whole number of periods away.</summary>
    public IEnumerable<IEnumerable<Value>> Strides(int period)
    {
        for (var periods = BigInteger.Abs(Integer) / period; !periods.IsZero; periods /= 2)
        {
            var farthest = periods;
            yield return Enumerable
                .Range(0, (int)BigInteger.Min(farthest, Neighbours))
                .Select(back => Nearer((farthest - back) * period));
        }
    }
}
