namespace Referee.Checks.Support;

/// <summary>A POSIX shell in which <c>referee</c> is the built program.</summary>
public static class Shell
{
    public static Subprocess Run(string script, string folder = null)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "needs Linux");
        const string Prelude =
            """export PROGRAM="$2" REFEREE_COMMAND=./referee; referee() { dotnet "$PROGRAM" "$@"; }""";
        return Subprocess.Run("sh", ["-c", $"{Prelude}; {script}", "sh", .. Command.Built], folder: folder);
    }
}
