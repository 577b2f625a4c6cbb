using FsCheck;
using FsCheck.Fluent;
using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;

namespace Referee.Audit.Sampling;

/// <summary>Everything that FsCheck does for the engine. It is loaded only when one of these is first called.</summary>
internal static class FsCheckRuns
{
    /// <summary>Tests draws of uniformly spread sizes until one fails.</summary>
    public static void Sample(int binderCount, int count, ulong seed, Func<Draw, bool> passes)
    {
        var draws =
            from lead in Gen.Choose(0, binderCount - 1)
            from scales in Gen.Choose(0, Draw.FullScale).ArrayOf(binderCount)
            from high in Gen.Choose(0, int.MaxValue - 1)
            from low in Gen.Choose(0, int.MaxValue - 1)
            select new Draw(lead, scales, ((ulong)high << 32) | (uint)low);
        Run(draws.ToArbitrary(), passes, count, seed);
    }

    /// <summary>Replaces a failing value by the first of its candidates that fails too, until none does.</summary>
    public static T Shrink<T>(T failing, Func<T, IEnumerable<T>> candidates, Func<T, bool> passes) =>
        Run(Arb.From(Gen.Constant(failing), candidates), passes, 1, 0) is TestResult.Failed failed
            ? (T)failed.Item3.Head
            : failing;

    private static TestResult? Run<T>(Arbitrary<T> values, Func<T, bool> passes, int count, ulong seed)
    {
        var runner = new SilentRunner();
        // The second half of FsCheck's seed must be odd.
        Prop.ForAll(values, passes)
            .Check(Config.Quick.WithMaxTest(count).WithReplay(seed, SeededRandom.Mix(seed) | 1).WithRunner(runner));
        return runner.Result;
    }

    private sealed class SilentRunner : IRunner
    {
        public TestResult? Result { get; private set; }

        public void OnStartFixture(Type fixture) { }

        public void OnArguments(
            int test,
            FSharpList<object> arguments,
            FSharpFunc<int, FSharpFunc<FSharpList<object>, string>> every
        ) { }

        public void OnShrink(FSharpList<object> arguments, FSharpFunc<FSharpList<object>, string> everyShrink) { }

        public void OnFinished(string name, TestResult result) => Result = result;
    }
}
