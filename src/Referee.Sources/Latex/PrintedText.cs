namespace Referee.Sources.Latex;

/// <summary>What a token of a heading or a tag puts on the page. Fonts and accents put nothing.</summary>
internal static class PrintedText
{
    public static string Of(string token) =>
        token switch
        {
            "{" or "}" or "$" or "^" => "",
            "~" or @"\ " => " ",
            @"\ast" or @"\star" => "*",
            @"\prime" => "'",
            @"\dag" or @"\dagger" => "†",
            @"\ddag" or @"\ddagger" => "‡",
            ['\\', ..] => "",
            _ => token,
        };
}
