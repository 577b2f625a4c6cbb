using System.Text;
using Referee.Foundation;

namespace Referee.Checks.Fuzzing;

/// <summary>One input in the making: its random choices, and its files.</summary>
internal sealed class Input(SeededRandom random, Scratch scratch)
{
    /// <summary>Stands in a text for a byte that is not UTF-8.</summary>
    public const string BadByte = "\uF8FF";

    public SeededRandom Random => random;

    public int Between(int least, int most) => least + random.Below(most - least + 1);

    public bool OneIn(int chances) => random.Below(chances) == 0;

    public T Pick<T>(params IReadOnlyList<T> choices) => choices[random.Below(choices.Count)];

    /// <summary>Saves a text, now and then as Windows would.</summary>
    public string Write(string name, string text)
    {
        var encoding = OneIn(10) ? Pick(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode) : null;
        if (encoding is not null)
            return Write(
                name,
                [.. encoding.Preamble, .. encoding.GetBytes(text.Replace("\r\n", "\n").Replace("\n", "\r\n"))]
            );
        var parts = text.Split(BadByte).Select(Encoding.UTF8.GetBytes);
        return Write(name, parts.Aggregate((bytes, next) => [.. bytes, 0xFF, .. next]));
    }

    public string Write(string name, byte[] bytes)
    {
        // Some file systems wait for the disk when a file is written over.
        File.Delete(scratch.PathOf(name));
        File.WriteAllBytes(scratch.PathOf(name), bytes);
        return scratch.PathOf(name);
    }
}
