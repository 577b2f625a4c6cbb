using System.Collections.Immutable;
using Referee.Language.Syntax;
using Referee.Sources.Latex;

namespace Referee.Language.Checking;

/// <summary>A file with the files that it imports, which together hold the definitions that it can see.</summary>
internal sealed class Module
{
    private readonly Dictionary<string, DefinitionSyntax> _definitions = [];

    public Module(FileSyntax file, SourceFiles sources)
    {
        (File, Sources) = (file, sources);
        foreach (var definition in file.Definitions)
            if (!_definitions.TryAdd(definition.Name.Identifier, definition))
                throw definition.Name.Span.Error($"'{definition.Name.Identifier}' is already defined in this file");
    }

    public FileSyntax File { get; }

    /// <summary>Reads the files that this one names.</summary>
    public SourceFiles Sources { get; }

    public List<Module> Imports { get; } = [];

    /// <summary>The manuscript that the file names, which is read when a formula first needs it.</summary>
    public Lazy<Manuscript>? Manuscript { get; set; }

    public IEnumerable<string> DefinedNames => Visible.SelectMany(module => module._definitions.Keys);

    // Imports are transitive and may form cycles.
    private List<Module> Visible
    {
        get
        {
            if (field is not null)
                return field;
            field = [this];
            HashSet<Module> seen = [this];
            for (var i = 0; i < field.Count; i++)
                field.AddRange([.. field[i].Imports.Where(seen.Add)]);
            return field;
        }
    }

    /// <summary>The definition of a name, with the module where it stands. A file's own comes first.</summary>
    public (DefinitionSyntax Definition, Module Home)? Find(Expr.Name name)
    {
        var homes = Visible.FindAll(module => module._definitions.ContainsKey(name.Identifier));
        if (homes is [var first, var second, ..] && first != this)
            throw name.Span.Error(
                $"'{name.Identifier}' is defined in both {first.File.Source.Path} and {second.File.Source.Path}"
            );
        return homes is [var home, ..] ? (home._definitions[name.Identifier], home) : null;
    }
}

/// <summary>The names in reach at one place. Variables hide definitions, and both hide the vocabulary.</summary>
internal sealed record Scope(Module Module, ImmutableDictionary<string, Local> Variables)
{
    public static Scope Of(Module module) => new(module, ImmutableDictionary<string, Local>.Empty);

    public Scope With(IEnumerable<Local> locals) =>
        this with
        {
            Variables = Variables.SetItems(locals.Select(local => KeyValuePair.Create(local.Name, local))),
        };
}
