using System.Collections.Concurrent;

namespace Referee.Kernel;

/// <summary>
/// The mathematics that the kernel takes as given: conditions that hold for all values of their parameters. They are
/// written as claims in <c>rules/</c>, from which the embedded <c>rules.json</c> is generated. Each is type-checked as
/// it is read. A rule that serves several sorts has a version for each.
/// </summary>
internal static class Rules
{
    private static readonly ConcurrentDictionary<string, Function[]> Read = [];

    private static JsonDocument All =>
        field ??= JsonDocument.Parse(
            typeof(Rules).Assembly.GetManifestResourceStream("rules.json")!,
            new() { MaxDepth = 400 }
        );

    public static IEnumerable<string> Names => All.RootElement.EnumerateObject().Select(rule => rule.Name);

    public static Function[] Versions(string name)
    {
        if (!All.RootElement.TryGetProperty(name, out var versions))
            throw new RejectedException($"there is no rule {name}");
        // The work that a certificate takes must not depend on what was checked before it.
        return Read.GetOrAdd(name, _ =>
            Meter.Aside(() => versions.Each(json => (Function)new TermReader().Term(json)))
        );
    }

    public static Term Instance(string name, Term[] arguments)
    {
        var values = Tuple(arguments);
        var version = Array.Find(Versions(name), version => version.Parameter == values.Sort);
        return version?.At(values) ?? throw Signature.Misfit(name, arguments);
    }
}
