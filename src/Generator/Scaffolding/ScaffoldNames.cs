using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Reading;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Scaffolding;

/// <summary>The names in the scaffolded code. Each is the short one that a person would write, unless that would clash.</summary>
internal sealed class ScaffoldNames
{
    private static readonly string[] s_basics = ["System", "System.Collections.Generic", "System.Linq", "System.Threading.Tasks"];
    private static readonly string[] s_ofController = [.. s_basics, Symbols.Mvc, Database.Space, Symbols.Ours];
    private static readonly string[] s_ofRazor = [Symbols.Mvc + ".Rendering", Symbols.Mvc + ".ViewFeatures"];

    // The code's own variables, and the words that start one of Razor's directives.
    private static readonly string[] s_takenVariables =
    [
        "db", "f", "form", "id", "page", "pageCount", "row", "stored", "storedVersion",
        "attribute", "await", "functions", "helper", "implements", "inherits", "inject", "model", "section",
    ];

    private readonly Compilation _compilation;
    private readonly Entity _entity;
    private readonly List<string> _ofTypes;
    private readonly List<string> _ofProject;
    private readonly List<string> _ofTemplates;
    private readonly List<string> _enclosing;

    public ScaffoldNames(Compilation compilation, ScaffoldRequest request, Entity entity)
    {
        (_compilation, _entity) = (compilation, entity);
        var routes = RoutesClassReader.Read(compilation, request.RootNamespace, []);
        Namespace = $"{routes.Namespace}.Controllers".TrimStart('.');
        Links = $"{routes.Name}.{Plural}";

        ITypeSymbol[] types = [entity.Database.Context, entity.Type, KeyType, .. entity.Lookups.Select(static lookup => lookup.Target)];
        _ofTypes = [.. types.Select(SpaceOf)];
        _ofProject = [.. compilation.SyntaxTrees.SelectMany(GlobalUsings)];
        _ofTemplates = [.. request.Templates.Usings];
        var parts = Namespace.Split('.');
        _enclosing = [.. Enumerable.Range(0, parts.Length + 1).Select(count => string.Join(".", parts.Take(count)))];
    }

    public string Namespace { get; }

    /// <summary>The controller's link helpers, such as <c>Routes.Books</c>.</summary>
    public string Links { get; }

    public string Plural => Naming.Plural(_entity.Type.Name);

    public string Controller => Plural + "Controller";

    public string Folder => Naming.Snake(Plural);

    public string Url
    {
        get
        {
            var conventions = _compilation.Assembly.GetAttributes().Find(Symbols.Ours, "UrlConventions");
            return $"/{Naming.Spell(Plural, (NamingStyle)(conventions.Named("Naming") as int? ?? 0))}/";
        }
    }

    public string Type => Spell(_entity.Type);

    public ITypeSymbol KeyType => _entity.Key.Type.Underlying();

    /// <summary>The variable that holds one record.</summary>
    public string Item => Variable(_entity.Type.Name);

    /// <summary>The entity within a sentence, such as <c>order line</c>.</summary>
    public string Noun => Words(_entity.Type.Name);

    public string ListModel => Unused(_entity.Type.Name + "List");

    public string EditorModel => Unused(_entity.Type.Name + "Editor");

    public string Task => Spell(_compilation.GetTypeByMetadataName("System.Threading.Tasks.Task")!);

    public string Reply => Spell(_compilation.GetTypeByMetadataName("UrlFramework.Reply")!);

    public bool HasNullables => _compilation.Options.NullableContextOptions.AnnotationsEnabled();

    public IEnumerable<string> ControllerUsings => Sorted(s_ofController.Concat(_ofTypes).Except(_ofProject).Except(_enclosing));

    public IEnumerable<string> TemplateUsings =>
        Sorted(new[] { Namespace, SpaceOf(_entity.Type), Symbols.Ours }.Except([.. _ofProject, .. _ofTemplates, ""]));

    /// <summary>A name as words within a sentence. An abbreviation keeps its capitals.</summary>
    public static string Words(string name) =>
        Naming.Words(name) is { Length: > 1 } words && !char.IsUpper(words[1]) ? Lower(words) : Naming.Words(name);

    public static string Variable(string name)
    {
        var firstWord = Naming.Snake(name).Split('_')[0];
        var variable = firstWord + name.Substring(firstWord.Length);
        return s_takenVariables.Contains(variable) || CSharp.Identifier(variable) != variable || variable == name ? "item" : variable;
    }

    /// <summary>The member of the editor's model that lists the choices for a foreign key.</summary>
    public static string Choices(Reference reference) => Naming.Plural(reference.Target.Name);

    /// <summary>The expression for a stored record's key, which is not null however it is declared.</summary>
    public string KeyOf(string record) => _entity.Key.Type switch
    {
        var type when !type.IsNullable() => $"{record}.{_entity.Key.Name}",
        { IsValueType: true } => $"{record}.{_entity.Key.Name}!.Value",
        _ => $"{record}.{_entity.Key.Name}!",
    };

    /// <summary>The expression for a type's table, such as <c>db.Books</c>.</summary>
    public string SetOf(ITypeSymbol type) => _entity.Database.SetOf(type) is { } set ? $"db.{set}" : $"db.Set<{Spell(type)}>()";

    public string Spell(ITypeSymbol type)
    {
        type = type.WithNullableAnnotation(NullableAnnotation.NotAnnotated);
        var isPlain = type is INamedTypeSymbol { IsGenericType: false, ContainingType: null };
        if (type.SpecialType != SpecialType.None || (isPlain && Visible(type.Name).Count() == 1))
        {
            return type.Short();
        }

        var full = type.ToDisplayString();
        var isRootHidden = Visible(full.Split('.')[0]).Any(static other => other.ContainingNamespace is { IsGlobalNamespace: false });
        return isRootHidden ? "global::" + full : full;
    }

    private static string Lower(string text) => char.ToLowerInvariant(text[0]) + text.Substring(1);

    private static string SpaceOf(ITypeSymbol type) =>
        type.ContainingNamespace is { IsGlobalNamespace: false } space ? space.ToDisplayString() : "";

    private static IEnumerable<string> GlobalUsings(SyntaxTree tree) => ((CompilationUnitSyntax)tree.GetRoot()).Usings
        .Where(static directive => directive is { GlobalKeyword.Span.IsEmpty: false, Alias: null, StaticKeyword.Span.IsEmpty: true })
        .Select(static directive => directive.NamespaceOrType.ToString().Replace("global::", ""));

    private static IEnumerable<string> Sorted(IEnumerable<string> spaces) =>
        spaces.OrderBy(static space => space.Split('.')[0] != "System").ThenBy(static space => space, StringComparer.Ordinal);

    private string Unused(string name) => Visible(name).Any() ? Unused(name + "Model") : name;

    /// <summary>What a simple name could mean in the controller or in a template.</summary>
    private IEnumerable<ISymbol> Visible(string name) => s_ofController.Concat(s_ofRazor)
        .Concat(_ofTypes).Concat(_ofProject).Concat(_ofTemplates).Concat(_enclosing).Distinct()
        .SelectMany(space => FindNamespace(space)?.GetMembers(name).Where(member => IsVisibleIn(space, member)) ?? []);

    // A using directive brings in the types of a namespace, and not the namespaces within it.
    private bool IsVisibleIn(string space, ISymbol member) => member is INamedTypeSymbol type
        ? type.Arity == 0 && _compilation.IsSymbolAccessibleWithin(type, _compilation.Assembly)
        : _enclosing.Contains(space);

    private INamespaceSymbol? FindNamespace(string name) => name.Split(['.'], StringSplitOptions.RemoveEmptyEntries).Aggregate(
        (INamespaceSymbol?)_compilation.GlobalNamespace,
        static (outer, part) => outer?.GetMembers(part).OfType<INamespaceSymbol>().FirstOrDefault());
}
