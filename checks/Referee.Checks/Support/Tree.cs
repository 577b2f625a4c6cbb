using FsCheck;
using FsCheck.Fluent;
using Runner = Expecto.CSharp.Runner;

namespace Referee.Checks.Support;

/// <summary>Builds Expecto trees. Any public static <c>Tests</c> property of this assembly is run.</summary>
public static class Tree
{
    public static Test Group(string name, params IEnumerable<Test> tests) => Runner.TestList(name, tests);

    public static Test Case(string name, Action body) => Runner.TestCase(name, body);

    /// <summary>A property over generated values, with a fixed seed so that every run sees the same ones.</summary>
    public static Test Property<T>(string name, Gen<T> values, Action<T> body, int count = 200) =>
        Case(name, () =>
            Prop.ForAll(values.ToArbitrary(), body)
                .Check(Config.QuickThrowOnFailure.WithReplay(1, 3).WithMaxTest(count).WithQuietOnSuccess(true))
        );
}
