namespace Referee.Checks.Support;

/// <summary>Where tests find files and outside programs. A test whose material is absent is skipped.</summary>
public static class Places
{
    public static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    public static string InRepository(string relative) => Path.Combine(Repository, relative);

    /// <summary>A path under <c>REFEREE_SHARED</c>, the folder with the paper and other people's data.</summary>
    public static string Shared(string relative)
    {
        var folder = Environment.GetEnvironmentVariable("REFEREE_SHARED");
        Assert.SkipWhen(string.IsNullOrEmpty(folder), "REFEREE_SHARED is not set");
        return Path.Combine(folder, relative);
    }

    /// <summary>A program on PATH. CI installs them all, so there a missing one is a failure.</summary>
    public static string Program(string name)
    {
        var found = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);
        RequireInstalled(name, found is not null);
        return found;
    }

    public static void RequireInstalled(string name, bool isInstalled)
    {
        Assert.SkipWhen(
            !isInstalled && Environment.GetEnvironmentVariable("REFEREE_REQUIRE_TOOLS") is null,
            $"{name} is not installed"
        );
        Assert.True(isInstalled, $"{name} is not installed");
    }

    private static string FindRepository(string folder) =>
        File.Exists(Path.Combine(folder, "Verification.sln")) ? folder : FindRepository(Path.GetDirectoryName(folder));
}
