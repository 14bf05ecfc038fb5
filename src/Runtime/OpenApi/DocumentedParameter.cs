using System.ComponentModel;
using System.Reflection;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Infrastructure;

namespace UrlFramework.OpenApi;

/// <summary>Carries a parameter's XML summary. OpenAPI takes it only as a <see cref="DescriptionAttribute"/> on a <see cref="ParameterInfo"/>.</summary>
internal sealed class DocumentedParameter : ParameterDescriptor, IParameterInfoParameterDescriptor
{
    public DocumentedParameter(string name, Type type, string? text, bool required)
    {
        Name = name;
        ParameterType = type;
        ParameterInfo = new Described(name, type, text, required);
    }

    public ParameterInfo ParameterInfo { get; }

    private sealed class Described(string name, Type type, string? text, bool required) : ParameterInfo
    {
        public override string Name => name;

        public override Type ParameterType => type;

        public override ParameterAttributes Attributes => required ? ParameterAttributes.None : ParameterAttributes.Optional;

        public override MemberInfo Member => typeof(DocumentedParameter);

        public override bool HasDefaultValue => false;

        public override object DefaultValue => DBNull.Value;

        public override object[] GetCustomAttributes(bool inherit) => GetCustomAttributes(typeof(Attribute), inherit);

        public override object[] GetCustomAttributes(Type attributeType, bool inherit) =>
            IsDefined(attributeType, inherit) ? new Attribute[] { new DescriptionAttribute(text!) } : Array.Empty<Attribute>();

        public override bool IsDefined(Type attributeType, bool inherit) => text is not null && attributeType.IsAssignableFrom(typeof(DescriptionAttribute));

        public override IList<CustomAttributeData> GetCustomAttributesData() => [];
    }
}
