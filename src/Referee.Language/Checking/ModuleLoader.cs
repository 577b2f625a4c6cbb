using System.Collections.Concurrent;
using Referee.Language.Syntax;
using Referee.Sources.Latex;

namespace Referee.Language.Checking;

/// <summary>Reads and parses files and their imports, each file once.</summary>
internal sealed class ModuleLoader(SourceFiles? sources = null)
{
    private readonly OrderedDictionary<string, Module> _byFullPath = [];
    private readonly Dictionary<string, Lazy<Manuscript>> _manuscripts = [];
    private readonly Dictionary<string, List<SourceText>> _definers = [];
    private int _depth;

    public SourceFiles Sources { get; } = sources ?? new();

    public IEnumerable<Module> Modules => _byFullPath.Values;

    /// <summary>The value of each table that has been read, by its path and its columns.</summary>
    public ConcurrentDictionary<string, Term.Constant> Tables { get; } = [];

    public List<SourceText>? FilesDefining(string name) => _definers.GetValueOrDefault(name);

    public Module Load(string path) =>
        Sources.Exists(path) && _byFullPath.TryGetValue(Sources.FullPath(path), out var loaded)
            ? loaded
            : Load(new SourceText(path, Sources.Read(path, Limits.ClaimsFileBytes)));

    public Module Load(SourceText source)
    {
        var module = new Module(FileParser.Parse(source), this);
        _byFullPath.Add(Sources.FullPath(source.Path), module);
        Sources.Add(source.Path, source.Text);
        foreach (var name in module.File.Definitions.Select(definition => definition.Name.Identifier))
            if (!_definers.TryAdd(name, [source]))
                _definers[name].Add(source);
        if (module.File.Manuscript is { } manuscript)
            module.Manuscript = ManuscriptAt(Beside(source, manuscript), manuscript.Span);
        foreach (var import in module.File.Imports)
        {
            var path = Beside(source, import);
            if (!Sources.Exists(path))
                throw import.Span.Error($"there is no file {path}");
            if (++_depth > Limits.ImportDepth)
                throw import.Span.Error($"imports are nested deeper than the limit of {Limits.ImportDepth}");
            module.Imports.Add(Load(path));
            _depth--;
        }
        return module;
    }

    private static string Beside(SourceText source, Expr.Text relative) =>
        Path.Combine(Path.GetDirectoryName(source.Path) ?? "", relative.Value);

    private Lazy<Manuscript> ManuscriptAt(string path, Span named) =>
        _manuscripts.GetValueOrDefault(path)
        ?? (
            _manuscripts[path] = new(() =>
                Sources.Exists(path)
                    ? Manuscript.Load(
                        path,
                        file => Sources.Read(file, Limits.ManuscriptBytes, Manuscript.LegacyEncoding),
                        Sources.Exists
                    )
                    : throw named.Error($"there is no file {path}")
            )
        );
}
