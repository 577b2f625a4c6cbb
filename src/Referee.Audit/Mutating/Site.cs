using Referee.Audit.Results;
using Referee.Language.Syntax;

namespace Referee.Audit.Mutating;

/// <summary>An expression, with what it does in the claim that reaches it.</summary>
/// <param name="Slope">
/// 1 if the claim can only get easier when the expression grows, -1 if only harder, and 0 if its form does not tell.
/// A condition grows by being true more often, and a range by having more members.
/// </param>
/// <param name="Neutral">The truth value that drops it, if it is a hypothesis or a side of an <c>and</c> or an <c>or</c>.</param>
internal sealed record Site(Expr Expr, Role Role, int Slope, bool? Neutral = null)
{
    /// <summary>Whether its right side is also the left of another comparison, as in <c>a &lt; b &lt;= c</c>.</summary>
    public bool IsContinued { get; private init; }

    /// <summary>The expressions directly inside this one. The value of a <c>let</c> is reached through its uses instead.</summary>
    public IEnumerable<Site> Parts =>
        Expr switch
        {
            Expr.Unary unary => [Part(unary.Operand, -1)],
            Expr.Binary binary => PartsOf(binary),
            Expr.If choice => [Part(choice.Condition, 0), Part(choice.Then, 1), Part(choice.Else, 1)],
            Expr.Range range => range.To is null ? [Part(range.From, -1)] : [Part(range.From, -1), Part(range.To, 1)],
            Expr.Call { Function.Identifier: "floor" or "ceil" } call => call.Arguments.Select(x => Part(x, 1)),
            Expr.Call call => call.Arguments.Select(Operand),
            Expr.List list => list.Items.Select(Operand),
            Expr.Tuple tuple => tuple.Items.Select(Operand),
            Expr.Index index => [Operand(index.Target), Operand(index.Position)],
            Expr.Lambda lambda => [Operand(lambda.Body)],
            Expr.Let let => [Part(let.Body, 1)],
            Expr.Aggregate aggregate => PartsOf(aggregate),
            _ => [],
        };

    /// <summary>Whether this is the <c>and</c> that the parser makes of <c>a &lt; b &lt;= c</c>.</summary>
    public static bool IsChain(Expr expr) =>
        expr is Expr.Binary { Operator: Operator.And, OperatorSpan.Text: not "and" };

    /// <param name="slope">How this expression moves when that part grows.</param>
    public Site Part(Expr part, int slope) => new(part, Role, Slope * slope);

    /// <summary>A part that is no condition, and whose effect is unknown.</summary>
    public Site Operand(Expr part) => Part(part, 0, Role.Argument);

    // Only a condition passes a new role on: all that is inside an equality belongs to the equality.
    private Site Part(Expr part, int slope, Role role) =>
        new(part, Role == Role.Condition ? role : Role, Slope * slope);

    private IEnumerable<Site> PartsOf(Expr.Binary binary)
    {
        var (left, right) = (binary.Left, binary.Right);
        return binary.Operator switch
        {
            Operator.And when IsChain(binary) =>
            [
                Part(left, 1) with
                {
                    IsContinued = true,
                },
                Part(right, 1) with
                {
                    IsContinued = IsContinued,
                },
            ],
            Operator.And => Both(1, 1, Role).Select(side => side with { Neutral = true }),
            Operator.Or => Both(1, 1, Role).Select(side => side with { Neutral = false }),
            Operator.Implies => [Part(left, -1, Role.Hypothesis) with { Neutral = true }, Part(right, 1)],
            Operator.Iff => Both(0, 0, Role),
            Operator.Equal => Both(0, 0, Role.Equality),
            Operator.Less or Operator.AtMost => Both(-1, 1, Role.Bound),
            Operator.Greater or Operator.AtLeast => Both(1, -1, Role.Bound),
            Operator.Add => Both(1, 1, Role),
            Operator.Subtract => Both(1, -1, Role),
            // A written number is never negative.
            Operator.Multiply => Both(right is Expr.Number ? 1 : 0, left is Expr.Number ? 1 : 0, Role),
            Operator.Divide => Both(right is Expr.Number ? 1 : 0, 0, Role),
            _ => [Operand(left), Operand(right)],
        };

        Site[] Both(int leftSlope, int rightSlope, Role role) =>
            [Part(left, leftSlope, role), Part(right, rightSlope, role)];
    }

    private IEnumerable<Site> PartsOf(Expr.Aggregate aggregate)
    {
        var (members, role, body) = aggregate.Kind.Identifier switch
        {
            "all" => (-1, Role.Hypothesis, 1),
            "any" or "count" or "max" => (1, Role.Argument, 1),
            "min" => (-1, Role.Argument, 1),
            "sum" => (0, Role.Argument, 1),
            _ => (0, Role.Argument, 0),
        };
        foreach (var binder in aggregate.Binders)
            yield return Part(binder.Domain, members, role);
        if (aggregate.Where is { } where)
            yield return Part(where, members, role) with
            {
                Neutral = true,
            };
        yield return Part(aggregate.Body, body);
    }
}
