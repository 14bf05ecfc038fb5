namespace UrlFramework;

/// <summary>
/// The base of Razor templates. Put <c>@inherits UrlFramework.ActionTemplate&lt;TModel&gt;</c> in <c>Templates/_ViewImports.cshtml</c>.
/// </summary>
/// <typeparam name="TModel">The type that the template's <c>@model</c> names.</typeparam>
public abstract class ActionTemplate<TModel> : ActionTemplate
{
    /// <summary>What the action returned.</summary>
    public TModel Model { get; private set; } = default!;

    internal sealed override Type? TrySetModel(object? model)
    {
        if (model is TModel typed)
        {
            Model = typed;
            return null;
        }

        return model is null && default(TModel) is null ? null : typeof(TModel);
    }
}
