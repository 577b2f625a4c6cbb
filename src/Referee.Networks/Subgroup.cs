using Referee.Algebra;

namespace Referee.Networks;

/// <summary>
/// A subgroup that grows by one generator at a time, kept as a triangular basis of the points that lie in it. After
/// its coordinates, a row may carry a word: how many times it takes each generator. The order of the group times
/// anything is 0, so every entry off the diagonal counts modulo that order.
/// </summary>
internal sealed class Subgroup
{
    private readonly AbelianGroup _group;
    private readonly int _wordLength;
    private readonly BigInteger[][] _rows;
    private int _generators;

    /// <param name="wordLength">How many generators will be adjoined, or 0 if no words are wanted.</param>
    public Subgroup(AbelianGroup group, int wordLength)
    {
        (_group, _wordLength) = (group, wordLength);
        _rows = [.. Enumerable.Range(0, group.Rank).Select(axis => Row(group.Period(axis)))];
    }

    /// <summary>The number of cosets.</summary>
    public BigInteger Index => _rows.Index().Aggregate(BigInteger.One, (index, row) => index * row.Item[row.Index]);

    /// <summary>The number of cosets of the subgroup that these points generate.</summary>
    public static BigInteger IndexOf(AbelianGroup group, IEnumerable<BigInteger[]> points)
    {
        var subgroup = new Subgroup(group, wordLength: 0);
        foreach (var point in points.TakeWhile(_ => !subgroup.Index.IsOne))
            subgroup.Adjoin(point);
        return subgroup.Index;
    }

    /// <summary>Adds a generator, and gives a word that is 0. All such words so far generate every one that is.</summary>
    public BigInteger[] Adjoin(BigInteger[] point)
    {
        var rest = Row(point);
        if (_wordLength > 0)
            rest[_group.Rank + _generators++] = 1;
        for (var axis = _group.Rank - 1; axis >= 0; axis--)
            if (!rest[axis].IsZero)
                Clear(rest, axis);
        return rest[_group.Rank..];
    }

    /// <summary>Where a homomorphism takes each axis, given where it takes each generator. The index must be 1.</summary>
    public BigInteger[] ImagesOfAxes(AbelianGroup target, BigInteger[] imagesOfGenerators)
    {
        var images = new BigInteger[_group.Rank];
        for (var axis = 0; axis < images.Length; axis++)
        {
            var ofRow = target.Combine(_rows[axis].AsSpan(_group.Rank), imagesOfGenerators);
            var ofEarlierAxes = target.Combine(_rows[axis].AsSpan(0, axis), images);
            images[axis] = target.Add(ofRow, target.Multiply(-1, ofEarlierAxes));
        }
        return images;
    }

    private BigInteger[] Row(BigInteger[] point) => [.. point, .. new BigInteger[_wordLength]];

    // A change of basis with determinant 1, which leaves the gcd on the diagonal and 0 in the other row.
    private void Clear(BigInteger[] rest, int axis)
    {
        var row = _rows[axis];
        var (gcd, ofRow, ofRest) = Integers.Bezout(row[axis], rest[axis]);
        var (rowShare, restShare) = (row[axis] / gcd, rest[axis] / gcd);
        for (var i = 0; i < row.Length; i++)
            (row[i], rest[i]) = (
                (ofRow * row[i] + ofRest * rest[i]) % _group.Order,
                (rowShare * rest[i] - restShare * row[i]) % _group.Order
            );
        row[axis] = gcd;
    }
}
