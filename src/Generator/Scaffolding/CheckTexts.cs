using Microsoft.CodeAnalysis;
using static UrlFramework.Generators.Scaffolding.Blocks;

namespace UrlFramework.Generators.Scaffolding;

/// <summary>Writes the controller's checks of what only the database knows: foreign keys, and values that are taken.</summary>
internal sealed class CheckTexts(Entity entity, ScaffoldNames names)
{
    private readonly string _item = names.Item;

    /// <summary>The calls that start <c>Create</c>.</summary>
    public string InCreate => Lines(
        When(Of(Access.Create).Any(), "await CheckNewAsync(form);"),
        When(Of(Access.Edit).Any(), "await CheckAsync(form);"));

    /// <summary>The call in <c>Update</c>.</summary>
    public string InUpdate => When(Of(Access.Edit).Any(), $"await CheckAsync(form{(NeedsId ? ", id" : "")});");

    // The check of a unique value needs the id, because the record that is being edited may keep its own value.
    private bool NeedsId => entity.Columns.Exists(static column => column is { Access: Access.Edit, IsUnique: true });

    private bool HasTypedKey => entity.Columns.Exists(IsTypedKey);

    public IEnumerable<string> Methods(string noId)
    {
        if (Of(Access.Edit).Any())
        {
            yield return Method("CheckAsync", NeedsId ? $", {names.Spell(names.KeyType)} id = {noId}" : "", Of(Access.Edit));
        }

        if (Of(Access.Create).Any())
        {
            yield return Method("CheckNewAsync", "", Of(Access.Create));
        }

        if (HasTypedKey)
        {
            yield return $$"""
                // No link can carry a key such as "new" or "..", and the helper knows them all.
                private static bool FitsUrl(string? id)
                {
                    try
                    {
                        {{names.Links}}.Show(id ?? "");
                        return true;
                    }
                    catch (ArgumentException)
                    {
                        return false;
                    }
                }
                """;
        }
    }

    private bool IsTypedKey(Column column) =>
        column is { Access: Access.Create, Property.Type.SpecialType: SpecialType.System_String } && column.Name == entity.Key.Name;

    private string Method(string name, string parameters, IEnumerable<string> checks) => $$"""
        private async {{names.Task}} {{name}}(Form<{{names.Type}}> form{{parameters}})
        {
            if (!form.IsValid)
            {
                return;
            }

            var {{_item}} = form.Value;
            {{Lines(string.Join("\n\n", checks))}}
        }
        """;

    private IEnumerable<string> Of(Access access) => entity.ColumnsWith(access).SelectMany(ChecksOf);

    private IEnumerable<string> ChecksOf(Column column)
    {
        var value = $"{_item}.{column.Name}";
        var isGiven = column.IsNullable ? $"{value} is not null && " : "";
        var words = ScaffoldNames.Words(column.Reference?.Navigation?.Name ?? column.Name);
        if (IsTypedKey(column))
        {
            yield return Check($"!FitsUrl({value})", value, $"That {words} cannot be part of an address.");
        }

        if (column.Reference is { } reference)
        {
            var exists = $"await {names.SetOf(reference.Target)}.AnyAsync(stored => stored.{reference.Key.Name} == {value})";
            yield return Check($"{isGiven}!{exists}", value, "Choose one from the list.");
        }

        if (column.IsUnique)
        {
            var isOther = column.Access == Access.Edit ? $" && stored.{entity.Key.Name} != id" : "";
            var isTaken = $"await {names.SetOf(entity.Type)}.AnyAsync(stored => stored.{column.Name} == {value}{isOther})";
            yield return Check(isGiven + isTaken, value, $"Another {names.Noun} has that {words}.");
        }
    }

    private static string Check(string condition, string value, string message) => $$"""
        if ({{condition}})
        {
            form.Errors.Add(nameof({{value}}), "{{message}}");
        }
        """;
}
