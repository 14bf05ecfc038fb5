using System.IO.Compression;
using System.Reflection.PortableExecutable;

namespace Package.Tests;

[Collection(nameof(Feed))]
public class ContentTests(Feed feed)
{
    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/getting-started.md")]
    public void The_one_pack_command_of_the_manual_makes_every_package_with_no_warning(string page)
    {
        var commands = File.ReadLines(Path.Combine(Feed.Repository, page)).Where(line => line.StartsWith("dotnet pack", StringComparison.Ordinal));

        Assert.Equal(["dotnet pack src -o ~/packages"], commands);
        Assert.All(["Runtime", "Generators", "Mvc", "Templates"], id => Assert.Contains($"UrlFramework.{id}.{feed.Version}.nupkg", feed.PackOutput));
        Assert.DoesNotContain("warn", feed.PackOutput, StringComparison.OrdinalIgnoreCase);
    }

    [Theory]
    [InlineData("UrlFramework.Runtime", "lib/net10.0/UrlFramework.Runtime")]
    [InlineData("UrlFramework.Mvc", "lib/net10.0/UrlFramework.Mvc")]
    [InlineData("UrlFramework.Generators", "analyzers/dotnet/cs/UrlFramework.Generators")]
    public void A_package_has_a_readme_symbols_and_xml_docs(string id, string assembly)
    {
        using var package = ZipFile.OpenRead(Path.Combine(feed.Folder, $"{id}.{feed.Version}.nupkg"));
        using var image = new MemoryStream();
        package.GetEntry(assembly + ".dll")!.Open().CopyTo(image);
        image.Position = 0;
        using var reader = new PEReader(image);

        Assert.NotNull(package.GetEntry("README.md"));
        Assert.NotNull(package.GetEntry(assembly + ".xml"));
        Assert.Contains(reader.ReadDebugDirectory(), entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
    }

    [Fact]
    public void The_generator_s_package_has_the_manual_and_Humanizer_s_licence()
    {
        using var package = ZipFile.OpenRead(Path.Combine(feed.Folder, $"UrlFramework.Generators.{feed.Version}.nupkg"));
        using var notices = new StreamReader(package.GetEntry("THIRD-PARTY-NOTICES.txt")!.Open());

        Assert.NotNull(package.GetEntry("docs/diagnostics.md"));
        Assert.Matches("(?s)Humanizer.*Permission is hereby granted", notices.ReadToEnd());
    }
}
