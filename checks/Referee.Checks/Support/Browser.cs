using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Referee.Documents.Html;

namespace Referee.Checks.Support;

/// <summary>Opens a page from a file in headless Chromium, under the page's own Content-Security-Policy.</summary>
public static class Browser
{
    private const int PhoneWidth = 360;

    /// <summary>
    /// Runs the body of a function in the page, at the width of a phone, and gives what it returns. It fails if the
    /// console shows anything, as it does for an error in a script or a request that the policy blocks.
    /// </summary>
    public static JsonNode Evaluate(string page, string body)
    {
        var chromium = Places.Program("chromium");
        using var scratch = new Scratch();
        var probe = $"parent.postMessage(JSON.stringify((() => {{ {body.ReplaceLineEndings("\n")} }})()), '*');";
        scratch.Write(
            "page.html",
            page.Replace("script-src ", $"script-src {HtmlReport.ScriptSource(probe)} ")
                .Replace("</body>", $"<script>{probe}</script></body>")
        );
        // A window cannot be as narrow as a phone, but a frame can.
        var frame = scratch.Write(
            "frame.html",
            $"""
            <!DOCTYPE html><meta charset="utf-8"><pre id="answer"></pre>
            <script>onmessage = (event) => answer.textContent = event.data;</script>
            <iframe src="page.html" width="{PhoneWidth}" height="700"></iframe>
            """
        );
        var run = Subprocess.Run(
            chromium,
            [
                .. "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking".Split(' '),
                .. "--disable-component-update --disable-sync --enable-logging=stderr --virtual-time-budget=5000".Split(
                    ' '
                ),
                .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
                $"--user-data-dir={scratch.PathOf("profile")}",
                "--dump-dom",
                new Uri(frame).AbsoluteUri,
            ]
        );
        Assert.DoesNotContain(run.Error.Split('\n'), line => line.Contains(":CONSOLE"));
        var answer = Regex.Match(run.Output, """<pre id="answer">(.+)</pre>""");
        Assert.True(answer.Success, $"the page gave no answer; Chromium ended with status {run.ExitCode}");
        return JsonNode.Parse(WebUtility.HtmlDecode(answer.Groups[1].Value));
    }
}
