using Referee.Language;

namespace Referee.Cli.Arguments;

/// <summary>A file that a command will write at its end, checked at its start so that no long run is lost to a typo.</summary>
internal sealed class OutputFile
{
    private readonly string _path;

    /// <exception cref="InputException">The file cannot be written, or it is one of the inputs.</exception>
    public OutputFile(string path, IEnumerable<string> inputs)
    {
        _path = path;
        if (IsStandardOutput)
            return;
        if (path is "" or ['-', ..] || Path.EndsInDirectorySeparator(path))
            throw new InputException($"error: '{path}' is not the name of a file to write");
        // `--json *.claims` would take the first claims file for the output and leave it out of the inputs.
        if (path.EndsWith(Specification.Extension, StringComparison.OrdinalIgnoreCase))
            throw InputException.In(path, "a claims file is never overwritten; name another file for the output");
        if (inputs.Select(RealPath.Of).Contains(RealPath.Of(path)))
            throw InputException.In(path, "this is one of the inputs; name another file for the output");
        try
        {
            AtomicFile.Write(path, _ => throw new OperationCanceledException());
        }
        catch (OperationCanceledException)
        {
            // The write got as far as its first byte, and giving it up has left any earlier file as it was.
        }
    }

    /// <summary>A folder that a command will write into, created and tried now.</summary>
    public static string Folder(string path)
    {
        if (path is "" or ['-', ..] || File.Exists(path))
            throw new InputException($"error: '{path}' is not the name of a folder to write into");
        _ = new OutputFile(Path.Combine(path, "probe"), []);
        return path;
    }

    /// <summary>It is neither standard output nor a device.</summary>
    public bool IsOnDisk => !IsStandardOutput && !Path.GetFullPath(_path).StartsWith("/dev/", StringComparison.Ordinal);

    public bool IsStandardOutput => NamesStandardOutput(_path);

    public static bool NamesStandardOutput(string path) => path is "-" or "/dev/stdout";

    public void Write(string text, Terminal terminal)
    {
        if (IsOnDisk && terminal.IsStepSummary(_path))
            AtomicFile.AppendParagraph(_path, text);
        else
            Write(writer => writer.Write(text), terminal);
    }

    public void Write(Action<TextWriter> write, Terminal terminal)
    {
        if (!IsStandardOutput)
            AtomicFile.WriteText(_path, write);
        else if (terminal.Output is StreamWriter { AutoFlush: true } console)
        {
            // Flushing after each character of a large file would take a system call for each.
            using var buffered = new StreamWriter(console.BaseStream, console.Encoding, 1 << 16, leaveOpen: true);
            write(buffered);
        }
        else
            write(terminal.Output);
    }
}
