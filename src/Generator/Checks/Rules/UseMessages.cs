using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Checks;

/// <summary>The words for each <see cref="UseCause"/>.</summary>
internal static class UseMessages
{
    public static DiagnosticDescriptor Describe(UseCause cause) => cause switch
    {
        UseCause.UnknownRoute => Rules.UnknownName.Saying(
            "No route is named '{0}'. Use a helper in {1}, or a name from 'dotnet build -t:Routes'."),
        UseCause.UnknownActionOfController => Rules.UnknownName.Saying("'{0}' has no action named '{1}'. Its actions are: {2}."),
        UseCause.UnknownAction => Rules.UnknownName.Saying(
            "No controller that can run this has an action named '{0}'. Spell it as in route names, such as 'save_all'."),
        UseCause.HardCodedUrl => Rules.HardCodedUrl.Saying(
            "Write {0} for '{1}', so that the link follows its action and the app's path base."),
        UseCause.UnlistedType => Rules.NoJsonContext.Saying(
            "'{0}' is in no JsonSerializerContext, so it cannot be serialized after trimming or under Native AOT. " +
            "Add [JsonSerializable(typeof({0}))] to one."),
        UseCause.AnonymousType => Rules.NoJsonContext.Saying(
            "An anonymous type cannot be serialized after trimming or under Native AOT. " +
            "Declare a record, and add it to a JsonSerializerContext."),
        UseCause.ExposedSecret => Rules.ExposedSecret.Saying(
            "A client can ask for this model as JSON, which shows '{0}.{1}' even if the page does not. " +
            "Mark it [JsonIgnore], or return a type without it."),
        _ => throw new ArgumentOutOfRangeException(nameof(cause)),
    };
}
