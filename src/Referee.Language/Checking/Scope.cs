using System.Collections.Immutable;

namespace Referee.Language.Checking;

/// <summary>The names in reach at one place. Variables hide definitions, and both hide the vocabulary.</summary>
internal sealed record Scope(Module Module, ImmutableDictionary<string, Local> Variables)
{
    public static Scope Of(Module module) => new(module, ImmutableDictionary<string, Local>.Empty);

    public Scope With(IEnumerable<Local> locals) =>
        new(Module, locals.Aggregate(Variables, (all, local) => all.SetItem(local.Name, local)));
}
