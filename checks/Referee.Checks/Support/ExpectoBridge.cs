using System.Reflection;
using Expecto;
using Xunit;

namespace Referee.Checks.Support;

/// <summary>
/// Hands every leaf of the Expecto trees to <c>dotnet test</c>, which by itself would find none and report success.
/// <c>REFEREE_TESTS</c> keeps only the tests whose full name contains its value.
/// </summary>
public class ExpectoBridge
{
    private static readonly Dictionary<string, FlatTest> Leaves = typeof(ExpectoBridge)
        .Assembly.GetTypes()
        .Select(TreeOf)
        .OfType<Test>()
        .SelectMany(tree => TestModule.toTestCodeList(tree))
        .ToDictionary(leaf => string.Join('/', leaf.name));

    // The programs that tests start would inherit it, and annotate the claims that are meant to fail.
    static ExpectoBridge() => Environment.SetEnvironmentVariable("GITHUB_ACTIONS", null);

    public static IEnumerable<TheoryDataRow<string>> Names =>
        Leaves
            .Keys.Where(name => name.Contains(Environment.GetEnvironmentVariable("REFEREE_TESTS") ?? ""))
            .Select(name => new TheoryDataRow<string>(name) { TestDisplayName = name });

    [Theory]
    [MemberData(nameof(Names))]
    public void Run(string name) => Assert.IsType<TestCode.Sync>(Leaves[name].test).stest.Invoke(null);

    // A tree that cannot be built is one failing test, and hides no other.
    private static Test TreeOf(Type type)
    {
        try
        {
            return (Test)type.GetProperty("Tests", BindingFlags.Public | BindingFlags.Static)?.GetValue(null);
        }
        catch (TargetInvocationException failure)
        {
            return Case(type.FullName["Referee.Checks.".Length..].Replace('.', '/'), () =>
                Assert.Fail($"{failure.GetBaseException()}")
            );
        }
    }
}
