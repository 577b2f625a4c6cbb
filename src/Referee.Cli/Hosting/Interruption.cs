using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Referee.Cli.Hosting;

/// <summary>While it lives, Ctrl-C or SIGTERM cancels a token instead of ending the process. A later signal ends it.</summary>
internal sealed class Interruption : IDisposable
{
    // `timeout` and `dotnet run` pass on a signal that the process also gets by itself; that is still one request.
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _requested = new();
    private readonly Stopwatch _sinceRequest = new();
    private readonly PosixSignalRegistration[] _registrations;

    public Interruption() =>
        _registrations = [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Request),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Request),
        ];

    public CancellationToken Token => _requested.Token;

    // The token's source is left to the collector, as a signal under way may still cancel it.
    public void Dispose() => Array.ForEach(_registrations, registration => registration.Dispose());

    private void Request(PosixSignalContext signal)
    {
        lock (_sinceRequest)
        {
            _sinceRequest.Start();
            signal.Cancel = _sinceRequest.Elapsed < Echo;
        }
        _requested.Cancel();
    }
}
