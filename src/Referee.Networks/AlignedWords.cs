using System.Runtime.InteropServices;

namespace Referee.Networks;

/// <summary>Memory that starts on a cache line, since a vector that straddles two lines costs two accesses.</summary>
internal static class AlignedWords
{
    private const int WordsPerLine = 8;

    public static ArraySegment<ulong> Allocate(int count)
    {
        var words = GC.AllocateUninitializedArray<ulong>(count + WordsPerLine, pinned: true);
        var past = (int)(Marshal.UnsafeAddrOfPinnedArrayElement(words, 0) / sizeof(ulong) & (WordsPerLine - 1));
        return new(words, WordsPerLine - past, count);
    }
}
