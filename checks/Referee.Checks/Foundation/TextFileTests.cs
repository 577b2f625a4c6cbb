using System.Text;
using Referee.Foundation;

namespace Referee.Checks.Foundation;

/// <summary>Ordinary encodings read alike, and anything else is refused with its place and cause.</summary>
public static class TextFileTests
{
    private const string Text = "claim ρ\né 𝔽\n";

    public static Test Tests =>
        Group(
            "Foundation/TextFile",
            Case("reads each encoding and line ending alike", () =>
                Assert.All(
                    from encoding in new[]
                    {
                        Encoding.UTF8,
                        Encoding.Unicode,
                        Encoding.BigEndianUnicode,
                        Encoding.UTF32,
                        new UTF32Encoding(true, true),
                    }
                    from ending in new[] { "\n", "\r\n", "\r" }
                    select (byte[])[.. encoding.GetPreamble(), .. encoding.GetBytes(Text.Replace("\n", ending))],
                    bytes => Assert.Equal(Text, Read(bytes))
                )
            ),
            Case("needs no byte-order mark", () =>
                Assert.All([Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode], encoding =>
                    Assert.Equal(Text, Read(encoding.GetBytes(Text)))
                )
            ),
            Case("reads an empty file", () => Assert.Equal("", Read([]))),
            Case("reads a legacy encoding only when given one", () =>
            {
                var bytes = Encoding.Latin1.GetBytes("one\r\ncafé");
                Assert.Equal("one\ncafé", Read(bytes, Encoding.Latin1));
                AssertRefused("input:2: error: the text is not UTF-8", () => Read(bytes));
            }),
            Case("refuses UTF-16 or UTF-32 that is malformed, even with a legacy encoding at hand", () =>
                Assert.All<byte[]>(
                    [
                        [0xFF, 0xFE, 65, 0, 66],
                        [0xFF, 0xFE, 0, 0xD8, 65, 0],
                        [0xFF, 0xFE, 0, 0, 65, 0, 66, 0],
                    ],
                    bytes =>
                        AssertRefused("input:1: error: the text is not UTF-8 or UTF-16", () =>
                            Read(bytes, Encoding.Latin1)
                        )
                )
            ),
            Case("reads a stream of unknown length up to the limit", () =>
            {
                byte[] bytes = [.. Enumerable.Range(0, 50_000).Select(i => (byte)(i % 251))];
                Assert.Equal(bytes, TextFile.ReadBytes("pipe", Unseekable(), bytes.Length));
                Assert.Throws<InputException>(() => TextFile.ReadBytes("pipe", Unseekable(), bytes.Length - 1));

                Stream Unseekable() => System.IO.Pipelines.PipeReader.Create(new MemoryStream(bytes)).AsStream();
            }),
            Case("refuses a binary file", () =>
                AssertRefused("input:3: error: this is not a text file", () => Read("ab\n\n\0"u8.ToArray()))
            ),
            Case("allows the limit and refuses one past it", () =>
            {
                Assert.Equal(100, Read(Encoding.UTF8.GetBytes(new string('x', 100))).Length);
                AssertRefused("larger than the limit of 100 bytes", () => Read(new byte[101]));
            }),
            Case("tells a missing file from a folder", () =>
            {
                using var scratch = new Scratch();
                AssertRefused("absent: error: no such file", () => TextFile.Read(scratch.PathOf("absent"), 1));
                AssertRefused("this is a folder", () => TextFile.Read(scratch.Folder, 1));
            })
        );

    private static string Read(byte[] bytes, Encoding legacy = null)
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch.PathOf("input"), bytes);
        return TextFile.Read(scratch.PathOf("input"), 100, legacy);
    }

    private static void AssertRefused(string message, Func<string> read) =>
        Assert.Contains(message, Assert.Throws<InputException>(read).Message);
}
