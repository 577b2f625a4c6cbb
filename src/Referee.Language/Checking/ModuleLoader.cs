using Referee.Language.Syntax;

namespace Referee.Language.Checking;

/// <summary>Reads and parses files and their imports, each file once.</summary>
internal sealed class ModuleLoader
{
    private readonly OrderedDictionary<string, Module> _byFullPath = [];
    private int _depth;

    public IEnumerable<Module> Modules => _byFullPath.Values;

    public Module Load(string path) =>
        File.Exists(path) && _byFullPath.TryGetValue(Path.GetFullPath(path), out var loaded)
            ? loaded
            : Load(new SourceText(path, TextFile.Read(path, Limits.ClaimsFileBytes)));

    public Module Load(SourceText source)
    {
        var module = new Module(FileParser.Parse(source));
        _byFullPath.Add(Path.GetFullPath(source.Path), module);
        foreach (var import in module.File.Imports)
        {
            var path = Path.Combine(Path.GetDirectoryName(source.Path) ?? "", import.Value);
            if (!File.Exists(path))
                throw import.Span.Error($"there is no file {path}");
            if (++_depth > Limits.ImportDepth)
                throw import.Span.Error($"imports are nested deeper than the limit of {Limits.ImportDepth}");
            module.Imports.Add(Load(path));
            _depth--;
        }
        return module;
    }
}
