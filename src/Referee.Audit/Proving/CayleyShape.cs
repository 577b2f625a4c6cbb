using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>A triple loop or an EJ graph with symbolic parameters: its steps, and what the branch makes zero in its group.</summary>
internal sealed class CayleyShape(Branch branch, Expr graph, Expr[] parameters, Search guards)
{
    private static readonly Expr Rho = Expr.Of("rho");

    /// <summary>(n, a, b, c) or (c, d), as the kernel's rules take them.</summary>
    public Expr[] Parameters => parameters;
    public bool IsLattice => parameters.Length == 2;
    public string Kind => IsLattice ? "lattice" : "circulant";

    /// <summary>The connection set in the rules' numbering: three steps, then their negatives.</summary>
    public Polynomial[] Steps => field ??= [.. Generators, .. Generators.Select(step => 0 - step)];

    /// <summary>Elements whose sums are all that is zero in the group.</summary>
    public IEnumerable<Polynomial> Periods =>
        (IsLattice ? [Alpha, Expr.Of("*", Alpha, Rho)] : parameters[..1]).Select(Forms.Of);

    private NormalForms Forms => branch.Forms;

    private IEnumerable<Polynomial> Generators =>
        (IsLattice ? [1, Rho, Expr.Of("-", Rho, 1)] : parameters[1..]).Select(Forms.Of);

    private Expr Alpha => Expr.Of("+", parameters[0], Expr.Of("*", parameters[1], Rho));

    private Ideal Multiples => field ??= Congruences.Modulo(branch, IsLattice ? Expr.Of("norm", Alpha) : parameters[0]);

    public static CayleyShape? Of(Branch branch, Expr graph, Search guards) =>
        graph switch
        {
            ("EJ", [_, _]) => new(branch, graph, graph.Args, guards),
            ("Circulant", [var n, ("[]", [_, _, _] jumps)]) => new(branch, graph, [n, .. jumps], guards),
            _ => null,
        };

    /// <summary>An element of the group as a rule's arguments.</summary>
    public IEnumerable<Expr> Coordinates(Polynomial element) =>
        (IsLattice ? [element.Coordinate(0), element.Coordinate(1)] : new[] { element }).Select(Forms.ToExpr);

    public bool IsZero(Polynomial element)
    {
        if (element.Length == 0)
            return true;
        var scaled = IsLattice ? element * Forms.Of(Expr.Of("conjugate", Alpha)) : element;
        Forms.Spend(scaled.Length);
        return Enumerable.Range(0, 2).All(i => Multiples.Reduce(Derived.Bare(scaled.Coordinate(i))).Value.Length == 0);
    }

    /// <summary>The numbers of three elements among the steps, if with their negatives they are all of them.</summary>
    public Expr[]? Arrangement(IEnumerable<Polynomial> elements)
    {
        List<int> places = [];
        foreach (var element in elements)
        {
            var free = Enumerable.Range(0, Steps.Length).Where(i => places.TrueForAll(taken => (taken - i) % 3 != 0));
            places.Add(free.FirstOrDefault(i => IsZero(element - Steps[i]), -1));
            if (places[^1] < 0)
                return null;
        }
        return [.. places.Select(place => (Expr)place)];
    }

    /// <summary>Shows that the graph exists, which also gives its order.</summary>
    public bool Introduce()
    {
        if (IsLattice || branch.IsClosed || !branch.IsDue($"circulant {graph}"))
            return true;
        var (attempt, position, written) = (branch.Fork(), branch.Conditions.Count, AsWritten() ?? parameters);
        attempt.Begin($"circulant {graph}");
        attempt.Take(Expr.Of("rule", [Expr.Leaf("circulant"), .. written]));
        bool Close(Branch aside) => FindPremise(aside, position + 1) || guards.Close(aside);
        if (!attempt.Narrow(Expr.Of("open", position), Close, tryFirst: false))
            return false;
        branch.Adopt(attempt);
        return true;
    }

    /// <summary>Shows that the steps generate the group, trying a constant jump first.</summary>
    public bool ShowConnected() =>
        IsLattice
        || Establish(Expr.Of("connected", graph), aside =>
            Enumerable
                .Range(0, 3)
                .Where(i => parameters[i + 1].Number is not null)
                .Select(i => (First: i, Second: 3))
                .Concat([(First: 0, Second: 1), (First: 0, Second: 3)])
                .Any(pair => guards.Apply(aside, "circulant_connected", [.. parameters, pair.First, pair.Second]))
        );

    public bool ShowSixValent() =>
        Inequalities.Reduced(branch, Forms.Of(Expr.Of("degree", graph))).Constant is not null
        || Establish(Expr.Of("==", Expr.Of("degree", graph), 6), aside =>
            new Rotations(aside, new(aside, graph, parameters, guards), guards).ShowFrobenius()
            || guards.Apply(aside, $"{Kind}_degree", parameters)
        );

    // On a branch of its own, so that the side conditions do not swell the equations of this one.
    private bool Establish(Expr fact, Func<Branch, bool> tactic) =>
        branch.IsClosed
        || branch.Narrow(Expr.Of("cut", fact), aside => tactic(aside) && Search.Linear.Close(aside), tryFirst: false);

    // Takes apart what is known to have a value, until the very condition turns up that is denied at this position.
    private bool FindPremise(Branch aside, int denial)
    {
        var (attempt, wanted) = (aside.Fork(), Forms.Of(aside.Conditions[denial][0]));
        while (!attempt.IsClosed && Premises(attempt).LastOrDefault(other => Spellings(other).Any()) is { } premise)
            if (premise.Core[0].Head == "TL" && (Forms.Of(premise.Core) - wanted).Length == 0)
                attempt.Take(Expr.Of("clash", denial, premise.Position));
            else
                attempt.Open(premise);
        if (attempt.IsClosed)
            aside.Adopt(attempt);
        return aside.IsClosed;
    }

    private static IEnumerable<Choice> Premises(Branch branch) =>
        branch.Others.Where(other => other is { Holds: true, Core: ("defined", [{ Head: not [.., ':'] }]) });

    // That the graph has a value is known already, but only in the claim's own spelling.
    private Expr[]? AsWritten() =>
        Premises(branch)
            .Reverse()
            .SelectMany(Spellings)
            .Select(written => Of(branch, written, guards)?.Parameters)
            .FirstOrDefault();

    private IEnumerable<Expr> Spellings(Choice premise) =>
        Circulants(premise.Core[0]).Where(written => Forms.Agree(written, graph));

    private IEnumerable<Expr> Circulants(Expr e)
    {
        Forms.Spend(1);
        var reduced = Unfolding.Reduce(e);
        return reduced.Head == "Circulant" ? [reduced]
            : reduced.Binds.Any() ? []
            : reduced.Args.SelectMany(Circulants);
    }
}
