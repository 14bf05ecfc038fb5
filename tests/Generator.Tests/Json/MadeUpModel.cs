using System.Text.Json;

namespace Generator.Tests.Json;

public enum Style { Positional, Set, Init, Required, Field, GetOnly, Hidden }

/// <summary>A member of a made-up model.</summary>
public sealed record MadeUpMember(string Name, MemberType Type, Style Style, bool HasDefault, string Attribute, string? JsonName)
{
    /// <summary>The model that it holds, if its type is one or a list of them.</summary>
    public MadeUpModel? Inner { get; init; }

    public string NameIn(JsonNamingPolicy? policy) => JsonName ?? policy?.ConvertName(Name) ?? Name;

    public string Declare()
    {
        var rename = JsonName is null ? "" : $"JsonPropertyName(\"{JsonName}\")";
        string[] attributes = [.. new[] { Attribute, rename }.Where(attribute => attribute.Length > 0)];
        var marks = attributes.Length == 0 ? "" : $"[{(Style == Style.Positional ? "property: " : "")}{string.Join(", ", attributes)}] ";
        var initializer = HasDefault ? Type.Default : "default!";
        var logged = $"{{ field = value; Log.Add(\"{Name}\"); }}";
        return marks + Style switch
        {
            Style.Positional => $"{Type.Name} {Name}",
            Style.Set => $"public {Type.Name} {Name} {{ get; set {logged} }} = {initializer};",
            Style.Init => $"public {Type.Name} {Name} {{ get; init {logged} }} = {initializer};",
            Style.Required => $"public required {Type.Name} {Name} {{ get; init {logged} }}",
            Style.Field => $"public {Type.Name} {Name} = {initializer};",
            Style.GetOnly => $"public {Type.Name} {Name} {{ get; }} = {Type.Default};",
            _ => $"[JsonInclude] internal {Type.Name} {Name} {{ get; set; }} = {initializer};",
        };
    }
}

/// <summary>A class or record made up from a seed. Each notes which of its setters have run.</summary>
public sealed class MadeUpModel
{
    private static readonly string[] s_names = ["UnitPrice", "Name", "Id", "ShipTo", "Größe"];

    private readonly string _custom;
    private readonly bool _isRecord;

    public MadeUpModel(Random random, string name, List<MadeUpModel> earlier)
    {
        Name = name;
        _isRecord = random.Next(2) == 0;
        _custom = random.Next(3) > 0 ? "" : random.Pick(["callback", "unmapped", "numbers", "private", "populate"]);
        Members = [.. s_names.Take(random.Next(2, s_names.Length + 1)).Select((member, i) => MakeUp(random, member, i, earlier))];
    }

    public string Name { get; }

    public List<MadeUpMember> Members { get; }

    public string Declare()
    {
        var parameters = Members.Where(member => member.Style == Style.Positional).Select(member => member.Declare()).ToList();
        var mark = _custom switch
        {
            "unmapped" => "[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]",
            "numbers" => "[JsonNumberHandling(JsonNumberHandling.Strict)]",
            "populate" => "[JsonObjectCreationHandling(JsonObjectCreationHandling.Populate)]",
            _ => "",
        };
        var code = _custom switch
        {
            "callback" => "public void OnDeserialized() => Log.Add(\"read\");",
            "private" => $"[JsonConstructor] private {Name}() => Log.Add(\"private\");",
            _ => "",
        };
        return $$"""
            {{mark}} public {{(_isRecord ? "record" : "class")}} {{Name}}{{(parameters.Count > 0 ? $"({string.Join(", ", parameters)})" : "")}}
                {{(_custom == "callback" ? ": IJsonOnDeserialized" : "")}}
            {
                private readonly SortedSet<string> Log = [];
                {{string.Join("\n    ", Members.Where(member => member.Style != Style.Positional).Select(member => member.Declare()))}}
                {{code}}
            }
            """;
    }

    private MadeUpMember MakeUp(Random random, string name, int position, List<MadeUpModel> earlier)
    {
        var inner = earlier.Count > 0 && random.Next(6) == 0 ? random.Pick(earlier) : null;
        var type = inner is null ? random.Pick(MemberType.All) : new MemberType(random.Pick([$"{inner.Name}?", $"List<{inner.Name}>?"]), "null", "");

        // The serializer populates only a model whose constructor takes nothing.
        var isPositional = _isRecord && _custom is not ("private" or "populate");
        Style[] usual = isPositional ? [Style.Positional, Style.Positional, Style.Init] : [Style.Set, Style.Set, Style.Init];
        Style[] rare = [Style.Required, Style.Field, Style.Hidden, type.Name == "List<int>" ? Style.GetOnly : Style.Required];
        var style = random.Pick(position > 0 && random.Next(5) == 0 ? rare : usual);
        string[] attributes =
        [
            style is Style.Set or Style.Init && position > 0 ? random.Pick(["JsonIgnore", "JsonRequired"]) : "",
            type.IsNumeric ? $"JsonNumberHandling(JsonNumberHandling.{random.Pick(["Strict", "AllowReadingFromString"])})" : "",
            type.Name == "string?" ? "JsonConverter(typeof(NoneConverter))" : "",
            type.Name == "List<int>" && !isPositional ? "JsonObjectCreationHandling(JsonObjectCreationHandling.Populate)" : "",
        ];
        var attribute = random.Next(3) == 0 && style != Style.Field ? random.Pick(attributes) : "";
        var hasDefault = style == Style.GetOnly || (style is not (Style.Positional or Style.Required) && random.Next(2) == 0);
        return new(name, type, style, hasDefault, attribute, random.Next(4) == 0 ? $"other_{position}" : null) { Inner = inner };
    }
}

internal static class Picking
{
    public static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];
}
