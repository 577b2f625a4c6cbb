using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// Finds the homomorphisms between connected networks of one degree that take the steps of one to those of the other.
/// The jumps generate the group, so their images fix the map. Each jump brings one relation with the earlier ones,
/// which its image must keep.
/// </summary>
internal sealed class StepSearch
{
    private readonly Network _cover;
    private readonly Network _target;
    private readonly WorkBudget? _budget;
    private readonly Subgroup _generated;
    private readonly BigInteger[][] _relations;
    private readonly long _operationCost;

    public StepSearch(Network cover, Network target, WorkBudget? budget)
    {
        (_cover, _target, _budget) = (cover, target, budget);
        var (group, jumps) = (cover.Description.Group, cover.Description.Jumps);
        _operationCost = (group.Rank + target.Description.Group.Rank) * Cost.OfProduct(cover.Order);
        budget?.Spend(
            jumps.Count * (group.Rank * Cost.OfGcd(cover.Order) + _operationCost * (group.Rank + jumps.Count))
        );
        _generated = new(group, jumps.Count);
        _relations = [.. jumps.Select(jump => _generated.Adjoin(group.Point(jump)))];
    }

    /// <summary>Every such map, or only those that take the first jump to a given step.</summary>
    public IEnumerable<GroupMap> Maps(BigInteger? imageOfFirst = null)
    {
        var open = new Stack<BigInteger[]>([
            [],
        ]);
        while (open.TryPop(out var images))
        {
            if (images.Length == _relations.Length)
            {
                _budget?.Spend(_operationCost * _cover.Description.Group.Rank * (1 + images.Length));
                yield return new(_cover, _target, _generated.ImagesOfAxes(_target.Description.Group, images));
                continue;
            }
            // Descending, so that the stack tries the smallest step first.
            foreach (var step in Candidates(images).Reverse())
                if (images.Length > 0 || imageOfFirst is null || step == imageOfFirst)
                    open.Push([.. images, step]);
        }
    }

    // The images for the next jump that keep its relation, and keep the map one-to-one on the steps.
    private IEnumerable<BigInteger> Candidates(BigInteger[] images)
    {
        _budget?.Spend(_operationCost * (2L * images.Length + 2L * _target.Degree));
        var next = images.Length;
        var relation = _relations[next];
        var wanted = _target.Negate(_target.Description.Group.Combine(relation.AsSpan(0, next), images));
        HashSet<BigInteger> taken = [.. images, .. _cover.IsDirected ? [] : images.Select(_target.Negate)];
        var jump = _cover.Description.Jumps[next];
        var mustNotBeInvolution = !_cover.IsDirected && _cover.Negate(jump) != jump;
        return _target.ConnectionSet.Where(step =>
            !taken.Contains(step)
            && _target.Multiply(relation[next], step) == wanted
            && !(mustNotBeInvolution && _target.Negate(step) == step)
        );
    }
}
