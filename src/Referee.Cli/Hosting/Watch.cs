using Referee.Language;

namespace Referee.Cli.Hosting;

/// <summary>
/// Runs an audit again whenever one of its files changes, until Ctrl-C. It polls, which sees an editor's save by
/// renaming, a network drive and a container's mount alike.
/// </summary>
/// <param name="paths">The files and folders that were named.</param>
internal sealed class Watch(IReadOnlyList<string> paths, Terminal terminal)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    // The files that the last good load read, wherever they lie.
    private IReadOnlyList<string> _sources = [];

    /// <returns>The status of the last run.</returns>
    public ExitStatus Run(Func<CancellationToken, Action<Specification>, ExitStatus> audit)
    {
        using var interruption = new Interruption();
        var status = ExitStatus.Inconclusive;
        while (!interruption.Token.IsCancellationRequested)
        {
            using var stale = CancellationTokenSource.CreateLinkedTokenSource(interruption.Token);
            var before = Stamps();
            var poller = new Thread(() => CancelOnChange(before, stale)) { IsBackground = true };
            poller.Start();
            try
            {
                status = audit(stale.Token, loaded => _sources = [.. loaded.Sources.Texts.Keys]);
            }
            catch (InputException mistake)
            {
                terminal.Complain(mistake.Message);
                status = ExitStatus.BadInput;
            }
            if (!stale.IsCancellationRequested)
                terminal.Error.WriteLine("watching for changes; Ctrl-C ends");
            poller.Join();
        }
        return status;
    }

    private void CancelOnChange(Dictionary<string, (DateTime, long)> before, CancellationTokenSource stale)
    {
        while (!stale.Token.WaitHandle.WaitOne(Interval))
        {
            var now = Stamps();
            // A source that has only just become known has not changed.
            foreach (var source in _sources.Select(RealPath.Of).Where(now.ContainsKey))
                before.TryAdd(source, now[source]);
            if (now.Except(before).Any() || before.Keys.Any(path => !File.Exists(path)))
                stale.Cancel();
        }
    }

    private Dictionary<string, (DateTime, long)> Stamps()
    {
        var files = paths
            .SelectMany(Nearby)
            .Concat(_sources)
            .Select(RealPath.Of)
            .Distinct()
            .Select(path => new FileInfo(path));
        return files
            .Where(file => file.Exists)
            .ToDictionary(file => file.FullName, file => (file.LastWriteTimeUtc, file.Length));
    }

    // A file that does not load may still name an import or a manuscript, so its neighbours are watched too.
    private static IEnumerable<string> Nearby(string path)
    {
        var isFolder = Directory.Exists(path);
        var folder = isFolder ? path : Path.GetDirectoryName(Path.GetFullPath(path));
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = isFolder,
            MaxRecursionDepth = Limits.ImportDepth,
        };
        return Directory.Exists(folder)
            ? Directory
                .EnumerateFiles(folder, "*", options)
                .Where(file => Path.GetExtension(file) is Specification.Extension or ".tex")
                .Append(path)
            : [];
    }
}
