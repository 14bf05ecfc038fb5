using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Emit;

/// <summary>Spells the helper class.</summary>
internal static class RoutesClassName
{
    extension(RoutesClass routes)
    {
        /// <summary>Its full name as C#.</summary>
        public string TypeName => new Speller().Type(routes.Type);
    }
}
