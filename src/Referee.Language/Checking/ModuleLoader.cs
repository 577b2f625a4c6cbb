using Referee.Language.Syntax;

namespace Referee.Language.Checking;

/// <summary>Reads and parses files and their imports, each file once.</summary>
internal sealed class ModuleLoader(SourceFiles? sources = null)
{
    private readonly OrderedDictionary<string, Module> _byFullPath = [];
    private int _depth;

    public SourceFiles Sources { get; } = sources ?? new();

    public IEnumerable<Module> Modules => _byFullPath.Values;

    public Module Load(string path) =>
        Sources.Exists(path) && _byFullPath.TryGetValue(Sources.FullPath(path), out var loaded)
            ? loaded
            : Load(new SourceText(path, Sources.Read(path, Limits.ClaimsFileBytes)));

    public Module Load(SourceText source)
    {
        var module = new Module(FileParser.Parse(source), Sources);
        _byFullPath.Add(Sources.FullPath(source.Path), module);
        Sources.Add(source.Path, source.Text);
        foreach (var import in module.File.Imports)
        {
            var path = Path.Combine(Path.GetDirectoryName(source.Path) ?? "", import.Value);
            if (!Sources.Exists(path))
                throw import.Span.Error($"there is no file {path}");
            if (++_depth > Limits.ImportDepth)
                throw import.Span.Error($"imports are nested deeper than the limit of {Limits.ImportDepth}");
            module.Imports.Add(Load(path));
            _depth--;
        }
        return module;
    }
}
