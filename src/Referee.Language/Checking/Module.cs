using Referee.Language.Syntax;
using Referee.Sources.Latex;

namespace Referee.Language.Checking;

/// <summary>A file with the files that it imports, which together hold the definitions that it can see.</summary>
internal sealed class Module
{
    private readonly Dictionary<string, DefinitionSyntax> _definitions = [];

    public Module(FileSyntax file, ModuleLoader loader)
    {
        (File, Loader) = (file, loader);
        foreach (var definition in file.Definitions)
            if (!_definitions.TryAdd(definition.Name.Identifier, definition))
                throw definition.Name.Span.Error($"'{definition.Name.Identifier}' is already defined in this file");
    }

    public FileSyntax File { get; }

    /// <summary>Holds what all the files of a specification share.</summary>
    public ModuleLoader Loader { get; }

    public List<Module> Imports { get; } = [];

    /// <summary>The manuscript that the file names, which is read when a formula first needs it.</summary>
    public Lazy<Manuscript>? Manuscript { get; set; }

    public IEnumerable<string> DefinedNames => Visible.Values.SelectMany(module => module._definitions.Keys);

    // Imports are transitive and may form cycles.
    private OrderedDictionary<SourceText, Module> Visible
    {
        get
        {
            if (field is not null)
                return field;
            OrderedDictionary<SourceText, Module> reached = new() { [File.Source] = this };
            for (var i = 0; i < reached.Count; i++)
                foreach (var import in reached.GetAt(i).Value.Imports)
                    reached.TryAdd(import.File.Source, import);
            return field = reached;
        }
    }

    /// <summary>The definition of a name, with the module where it stands. A file's own comes first.</summary>
    public (DefinitionSyntax Definition, Module Home)? Find(Expr.Name name)
    {
        if (_definitions.TryGetValue(name.Identifier, out var own))
            return (own, this);
        return Loader.FilesDefining(name.Identifier)?.FindAll(Visible.ContainsKey) switch
        {
            null or [] => null,
            [var home] => (Visible[home]._definitions[name.Identifier], Visible[home]),
            [var first, var second, ..] => throw name.Span.Error(
                $"'{name.Identifier}' is defined in both {first.Path} and {second.Path}"
            ),
        };
    }
}
