using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Infrastructure;

namespace UrlFramework.OpenApi;

/// <summary>Carries a description, a default and validators, which OpenAPI takes only from a <see cref="ParameterInfo"/>.</summary>
internal sealed class DocumentedParameter : ParameterDescriptor, IParameterInfoParameterDescriptor
{
    public DocumentedParameter(string name, Type type, object? fallback, Attribute[] attributes)
    {
        Name = name;
        ParameterType = type;
        ParameterInfo = new Described(name, type, fallback, attributes);
    }

    public ParameterInfo ParameterInfo { get; }

    /// <summary>Whether it is sent as <c>name[key]=value</c>.</summary>
    public bool IsDictionary { get; init; }

    private sealed class Described(string name, Type type, object? fallback, Attribute[] attributes) : ParameterInfo
    {
        public override string Name => name;

        public override Type ParameterType => type;

        public override MemberInfo Member => typeof(DocumentedParameter);

        public override bool HasDefaultValue => fallback is not null;

        public override object DefaultValue => fallback ?? DBNull.Value;

        public override object[] GetCustomAttributes(bool inherit) => [.. attributes];

        [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "An array of a reference type needs no new code.")]
        public override object[] GetCustomAttributes(Type attributeType, bool inherit)
        {
            // Callers cast the result to an array of the type that they asked for.
            var found = Array.FindAll(attributes, attributeType.IsInstanceOfType);
            var typed = (object[])Array.CreateInstance(attributeType, found.Length);
            found.CopyTo(typed, 0);
            return typed;
        }

        public override bool IsDefined(Type attributeType, bool inherit) => Array.Exists(attributes, attributeType.IsInstanceOfType);

        public override IList<CustomAttributeData> GetCustomAttributesData() =>
            [.. attributes.Select(AttributeRecipe.Of).OfType<CustomAttributeData>()];
    }
}
