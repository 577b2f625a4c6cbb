using Referee.Kernel;
using static Referee.Checks.Support.Proofs;

namespace Referee.Checks.Kernel;

/// <summary>Small certificates that would take for ever, or all the stack, if their work were not counted.</summary>
public static class MeterTests
{
    private const long Ticks = 3_000_000;
    private const string TooLong = "takes too long";

    private static readonly (string Name, string Steps, string Reason)[] Hostile =
    [
        ("a call that never ends", "{cut {(.) {-> {() f} {(.) f f}} {-> {() g} {(.) g g}}}} {open 1}", "step 2"),
        ("a tower of calls", $"{{cut {{let t {Twice} {{(.) {Tower} 1}}}}}} {{open 1}}", "step 2"),
        ("a search for the ring that doubles", $"{{rule square {Doubling(40)}}}", TooLong),
        ("a monomial of vast degree", "{combine {() {^ {^ {^ {^ x@1 500} 500} 500} 500}}}", TooLong),
        ("a product of long numbers", "{combine {() {^ {+ x@1 {/ {^ 7 100} {^ 11 100}}} 150}}}", TooLong),
    ];

    private static string Twice => "{-> {() f} {-> {() x} {(.) f {(.) f x}}}}";

    private static string Tower => "{(.) {(.) {(.) {(.) {(.) t t} t} t} t} {-> {() y} y}}";

    public static Test Tests => Group("Kernel/Meter", [.. Hostile.Select(hostile => Case($"stops {hostile.Name}", () =>
                    {
                        var certificate = Certificate(StatementOf("assert false"), Read(hostile.Steps));
                        Assert.Contains(hostile.Reason, Meter.Within(Ticks, () => Rejection(certificate)));
                    })), Case("stops an evaluation on long numbers", () =>
                {
                    var claim = StatementOf("let x = 3^30000 assert all(i in 1..100000: x/(x + i) < 1)");
                    Action evaluate = () => Meter.Within(Ticks, () => Evaluated(claim));
                    Assert.Contains(TooLong, Assert.Throws<RejectedException>(evaluate).Message);
                })]);

    private static bool Evaluated(Statement claim)
    {
        Proof.Evaluate(claim, _ => null, Evaluator.MostSteps);
        return true;
    }

    // Each function calls the one before twice; its text grows only by a constant, as it is passed on as an argument.
    private static string Doubling(int levels) =>
        $"{{let d {{-> {{() f}} {{-> {{() x}} {{+ {{(.) f x}} {{(.) f 1}}}}}}}} {{(.) {string.Concat(Enumerable.Repeat("{(.) d ", levels))}{{-> {{() y}} y}}{new string('}', levels)} 1}}}}";
}
