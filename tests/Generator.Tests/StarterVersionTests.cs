using System.Runtime.CompilerServices;
using System.Xml.Linq;

namespace Generator.Tests;

/// <summary>The project template cannot use the repository's central versions, so it repeats them.</summary>
public class StarterVersionTests
{
    [Fact]
    public void The_template_names_the_versions_that_the_repository_is_tested_with()
    {
        var central = Packages(Path.Combine(Root(), "Directory.Packages.props"), "PackageVersion").ToList();
        var projects = Directory.GetFiles(Path.Combine(Root(), "src/Template/content"), "*.csproj", SearchOption.AllDirectories);
        var named = projects.SelectMany(project => Packages(project, "PackageReference"))
            .Where(package => package.Name != "UrlFramework.Generators")
            .ToList();

        Assert.NotEmpty(named);
        Assert.Empty(named.Except(central));
    }

    private static IEnumerable<(string? Name, string? Version)> Packages(string file, string element) =>
        XDocument.Load(file).Descendants(element).Select(item => ((string?)item.Attribute("Include"), (string?)item.Attribute("Version")));

    private static string Root([CallerFilePath] string here = "") => Path.GetFullPath(Path.Combine(here, "../../.."));
}
