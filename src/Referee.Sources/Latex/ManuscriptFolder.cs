namespace Referee.Sources.Latex;

/// <summary>The files that a manuscript may read: those in the folder of its main file, or below.</summary>
internal sealed class ManuscriptFolder(string main, Func<string, string> read, Func<string, bool> exists)
{
    private readonly string _folder = Path.GetDirectoryName(main) ?? "";

    public string Main => main;

    public string Read(string path) => read(path);

    /// <summary>The path of a file that the manuscript names, or null if there is none.</summary>
    /// <exception cref="InputException">The name, or a symbolic link on the way, leads out of the folder.</exception>
    public string? Find(TexToken place, string name, string extension)
    {
        string[] names = name.EndsWith(extension, StringComparison.Ordinal) ? [name] : [name + extension, name];
        return names
            .Select(candidate =>
                Holds(candidate)
                    ? Path.Combine(_folder, candidate)
                    : throw place.Error($"'{name}' is outside the manuscript's folder, and is not read")
            )
            .FirstOrDefault(exists);
    }

    public bool Holds(string name)
    {
        if (name.Contains('\0'))
            return false;
        var folder = Path.Combine(_folder, ".");
        var relative = Path.GetRelativePath(RealPath.Of(folder), RealPath.Of(Path.Combine(folder, name)));
        return !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }
}
