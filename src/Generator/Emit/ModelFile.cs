using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Emit;

/// <summary>A model, and the name of the file that holds its binder.</summary>
internal sealed record ModelFile(string Name, BoundModel Model)
{
    /// <summary>One file for each model, however many use it. The compiler wants their names to differ in more than letter case.</summary>
    public static EquatableArray<ModelFile> Of(IEnumerable<BoundModel> models) =>
    [
        .. models.GroupBy(static model => model.Id, static (_, same) => same.First())
            .OrderBy(static model => model.Id, StringComparer.Ordinal)
            .GroupBy(static model => model.Id, StringComparer.OrdinalIgnoreCase)
            .SelectMany(static alike => alike.Select(static (model, i) => new ModelFile(NameOf(model, i), model))),
    ];

    private static string NameOf(BoundModel model, int position) =>
        position == 0 ? $"Models.{ShapeEmitter.FileName(model)}" : $"Models.{position + 1}.{ShapeEmitter.FileName(model)}";
}
