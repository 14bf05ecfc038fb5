using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Scaffolding;

/// <summary>An entity, as its pages need it.</summary>
internal sealed record Entity(Database Database, INamedTypeSymbol Type, IPropertySymbol Key)
{
    /// <summary>In the order declared. A key that the store makes is not among them.</summary>
    public required List<Column> Columns { get; init; }

    public required List<Omission> Omissions { get; init; }

    /// <summary>The text that people know a record by; null if it has none.</summary>
    public required IPropertySymbol? Title { get; init; }

    /// <summary>What tells that someone else has changed a record; null if nothing does.</summary>
    public required RowVersion? Version { get; init; }

    /// <summary>Whether another record may hold its key, so that the database can refuse to delete it.</summary>
    public required bool IsReferredTo { get; init; }

    public IEnumerable<Reference> References => Columns.Select(static column => column.Reference).OfType<Reference>();

    /// <summary>One reference to each entity that a form offers to choose from.</summary>
    public IEnumerable<Reference> Lookups => Columns.Where(static column => column.Access != Access.Read)
        .Select(static column => column.Reference).OfType<Reference>()
        .GroupBy(static reference => reference.Target.ToDisplayString(), static (_, alike) => alike.First());

    public IEnumerable<Column> ColumnsWith(Access access) => Columns.Where(column => column.Access == access);
}

/// <summary>A member that the pages show.</summary>
internal sealed record Column(IPropertySymbol Property, Access Access)
{
    public string Name => Property.Name;

    public bool IsNullable => Property.Type.MayBeNull();

    /// <summary>Whether it is too long for a list.</summary>
    public bool IsLong { get; init; }

    /// <summary>Whether it is typed in and never shown.</summary>
    public bool IsPassword { get; init; }

    /// <summary>Whether no two records may have the same value.</summary>
    public bool IsUnique { get; init; }

    /// <summary>For a foreign key, where it leads.</summary>
    public Reference? Reference { get; init; }

    /// <summary>For an owned type, its own members.</summary>
    public List<Column> Parts { get; init; } = [];
}

/// <summary>What a visitor may do with a member.</summary>
internal enum Access
{
    Read,

    /// <summary>Give it to a new record, and never change it.</summary>
    Create,
    Edit,
}

/// <summary>Where a foreign key leads.</summary>
/// <param name="Target">The other entity.</param>
/// <param name="Key">Its key.</param>
/// <param name="Title">What people know it by, which is its key if it has no text.</param>
/// <param name="Navigation">The property that holds it; null if there is none.</param>
/// <param name="Label">A label for the foreign key; null if that has one of its own.</param>
internal sealed record Reference(
    ITypeSymbol Target, IPropertySymbol Key, IPropertySymbol Title, IPropertySymbol? Navigation, string? Label);

/// <summary>A concurrency token, and whether the store gives it its next value.</summary>
internal sealed record RowVersion(IPropertySymbol Property, bool IsGenerated);

/// <summary>A member that the pages leave out, and whether a new record would then hold a null that it does not allow.</summary>
internal sealed record Omission(string Name, string Reason, bool IsNeeded);
