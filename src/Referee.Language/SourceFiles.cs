using System.Text;

namespace Referee.Language;

/// <summary>
/// Every file that a specification is made from passes through here and is kept, so that the same specification can be
/// built again on a machine that has none of them.
/// </summary>
public sealed class SourceFiles
{
    private readonly OrderedDictionary<string, string> _texts;
    private readonly bool _readsDisk;

    public SourceFiles() => (Folder, _texts, _readsDisk) = (Environment.CurrentDirectory, [], true);

    /// <summary>The files that were kept by another run, and no others.</summary>
    public SourceFiles(string folder, IEnumerable<KeyValuePair<string, string>> texts) =>
        (Folder, _texts) = (folder, new(texts));

    /// <summary>Where relative paths start.</summary>
    public string Folder { get; }

    /// <summary>The texts by full path, in the order in which they were first read.</summary>
    public IReadOnlyDictionary<string, string> Texts => _texts;

    public string FullPath(string path) => Path.GetFullPath(path, Path.GetFullPath(Folder));

    public bool Exists(string path) =>
        path != "" && (_texts.ContainsKey(FullPath(path)) || _readsDisk && File.Exists(path));

    /// <inheritdoc cref="TextFile.Read"/>
    public string Read(string path, int maxBytes, Encoding? legacy = null)
    {
        if (path != "" && _texts.TryGetValue(FullPath(path), out var kept))
            return kept;
        var text = _readsDisk
            ? TextFile.Read(path, maxBytes, legacy)
            : throw InputException.In(path, "no such file was kept");
        return _texts[FullPath(path)] = text;
    }

    internal void Add(string path, string text) => _texts[FullPath(path)] = text;
}
