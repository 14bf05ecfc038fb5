using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UrlFramework.Binding;

/// <summary>Reads the attributes of members that the serializer can set and generated code cannot see, such as internal ones.</summary>
internal static class UnseenMembers
{
    /// <summary>Whether an attribute on the member, its class, its type or its items' type keeps it from a body.</summary>
    public static bool IsNeverBound(JsonPropertyInfo property)
    {
        var type = property.PropertyType;
        ICustomAttributeProvider?[] declarations =
        [
            property.AttributeProvider, property.AssociatedParameter?.AttributeProvider,
            type, type.GetElementType(), .. type.GenericTypeArguments,
        ];
        return declarations.SelectMany(AttributesOf).Any(KeepsOut)
            || AttributesOf(property.DeclaringType).Any(attribute => LeavesOut(attribute, JsonMembers.DeclaredName(property)));
    }

    // Only this overload of a member's attributes includes those of the property that it overrides.
    private static object[] AttributesOf(ICustomAttributeProvider? declaration) => declaration is MemberInfo member
        ? Attribute.GetCustomAttributes(member, inherit: true)
        : declaration?.GetCustomAttributes(inherit: true) ?? [];

    private static bool KeepsOut(object attribute) => attribute
        is BindingBehaviorAttribute { Behavior: BindingBehavior.Never }
        or EditableAttribute { AllowEdit: false }
        or ReadOnlyAttribute { IsReadOnly: true }
        or IFromQueryMetadata;

    private static bool LeavesOut(object attribute, string? member) =>
        attribute is BindAttribute { Include: { Length: > 0 } included } && !included.Contains(member);
}
