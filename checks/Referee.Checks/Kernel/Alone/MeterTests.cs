using Referee.Kernel;
using static Referee.Checks.Support.Formulas;

namespace Referee.Checks.Kernel.Alone;

/// <summary>How limits on work combine, and the limits on size. The table "work" has what each limit must stop.</summary>
public static class MeterTests
{
    private const string TooLong = "takes too long";

    public static Test Tests => Group("Kernel/Meter", [Case("a limit may be reached but not passed", () =>
                {
                    Meter.Within(10, () => Spend(10));
                    AssertRejected(TooLong, () => Meter.Within(10, () => Spend(11)));
                }), Case("an inner limit does not lift an outer one", () => AssertRejected(TooLong, () => Meter.Within(10, () => Meter.Within(100, () => Spend(11))))), Case("a limit ends with its work", () =>
                {
                    AssertRejected(TooLong, () => Meter.Within(10, () => Spend(11)));
                    Assert.Equal(11, Spend(11));
                }), Case("work that is set aside counts for nothing, and the limit holds after it", () =>
                {
                    Assert.Equal(110, Meter.Within(10, () => Meter.Aside(() => Spend(100)) + Spend(10)));
                    AssertRejected(TooLong, () => Meter.Within(10, () => Meter.Aside(() => Spend(1)) + Spend(11)));
                }), Case("a shared part counts each time", () => AssertRejected("a term is too large", () => _ = Enumerable.Range(0, 21).Aggregate((Term)1, Doubled))), Case("a product of too many terms is not formed", () =>
                {
                    Polynomial p = new(
                        Enumerable.Range(0, 448).Select(i => (new Monomial(new Atom(0, i)), (Fraction)1))
                    );
                    AssertRejected("a polynomial is too large", () => _ = p * p);
                })]);

    private static Term Doubled(Term term, int level) => term + term;

    private static int Spend(int ticks)
    {
        Meter.Tick(ticks);
        return ticks;
    }
}
