namespace Referee.Checks.Support;

/// <summary>How large the seeded checks are: brief by default, and at full size with <c>REFEREE_SCALE=full</c>.</summary>
public static class Scale
{
    public static bool IsFull { get; } =
        Environment.GetEnvironmentVariable("REFEREE_SCALE") switch
        {
            null or "" or "brief" => false,
            "full" => true,
            var other => throw new InvalidOperationException($"REFEREE_SCALE is brief or full, not {other}"),
        };

    public static T Of<T>(T brief, T full) => IsFull ? full : brief;
}
