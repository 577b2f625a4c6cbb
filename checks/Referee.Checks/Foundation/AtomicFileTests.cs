using Referee.Foundation;

namespace Referee.Checks.Foundation;

/// <summary>A write either replaces the whole file or leaves the folder as it was.</summary>
public static class AtomicFileTests
{
    public static Test Tests =>
        Group("Foundation/AtomicFile", InScratch("creates folders and writes plain UTF-8 with line feeds", scratch =>
            {
                AtomicFile.WriteText(scratch.PathOf("a/b/out"), writer => writer.WriteLine("ρ"));
                Assert.Equal("ρ\n"u8.ToArray(), File.ReadAllBytes(scratch.PathOf("a/b/out")));
            }), InScratch("replaces a longer file", scratch =>
            {
                AtomicFile.WriteText(scratch.Write("out", "the earlier text"), "new");
                AssertOnlyFile(scratch, "new");
            }), InScratch("keeps the earlier file when writing fails", scratch =>
            {
                var path = scratch.Write("out", "earlier");
                var failure = Assert.Throws<InputException>(() => AtomicFile.Write(path, stream =>
                    {
                        stream.Write(new byte[100_000]);
                        throw new IOException("disk full");
                    }));
                Assert.Equal($"{path}: error: cannot be written: disk full", failure.Message);
                AssertOnlyFile(scratch, "earlier");
            }), InScratch("keeps a private file private", scratch =>
            {
                const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
                var file = new FileInfo(scratch.Write("out", "earlier"));
                if (OperatingSystem.IsWindows())
                    Assert.Skip("needs the modes of Unix");
                else
                    file.UnixFileMode = Private;
                AtomicFile.WriteText(file.FullName, "new");
                Assert.Equal(Private, new FileInfo(file.FullName).UnixFileMode);
            }), InScratch("writes through a link", scratch =>
            {
                Assert.SkipWhen(OperatingSystem.IsWindows(), "links need privileges on Windows");
                var target = scratch.Write("target", "earlier");
                AtomicFile.WriteText(File.CreateSymbolicLink(scratch.PathOf("link"), target).FullName, "new");
                Assert.Equal(
                    ("new", target),
                    (File.ReadAllText(target), new FileInfo(scratch.PathOf("link")).LinkTarget)
                );
            }), InScratch("refuses a path that cannot be a file", scratch => Assert.All([scratch.Folder, "", Path.Combine(scratch.Write("file", ""), "below")], path => Assert.Throws<InputException>(() => AtomicFile.WriteText(path, "text")))));

    private static Test InScratch(string name, Action<Scratch> body) => Case(name, () =>
        {
            using var scratch = new Scratch();
            body(scratch);
        });

    private static void AssertOnlyFile(Scratch scratch, string text) =>
        Assert.Equal(text, File.ReadAllText(Assert.Single(Directory.GetFileSystemEntries(scratch.Folder))));
}
