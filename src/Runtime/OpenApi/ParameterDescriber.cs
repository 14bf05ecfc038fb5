using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Binding;
using UrlFramework.Hosting;
using UrlFramework.Infrastructure;
using UrlFramework.Links;
using UrlFramework.Values;

namespace UrlFramework.OpenApi;

/// <summary>Adds an action's parameters and body to its description.</summary>
internal sealed class ParameterDescriber(ApiDescription description, ActionEndpoint endpoint, DescribedTypes types)
{
    private readonly LinkParameter[] _parameters = endpoint.Place.Table.To(endpoint.Route.Action).Parameters;

    public void Describe(RoutePatternPathSegment[] segments)
    {
        foreach (var placeholder in segments.SelectMany(static segment => segment.Parts).OfType<RoutePatternParameterPart>())
        {
            var parameter = Array.Find(_parameters, own => !own.IsQuery && own.Is(placeholder.Name));
            var validators = Array.Find(endpoint.Code.Inputs, input => input.Member.Name == parameter?.Name)?.Member.Validators;
            Add(placeholder.Name, parameter is { IsList: false } ? parameter.Codec : Codecs.Text, BindingSource.Path, required: true, parameter?.Name, validators ?? []);
        }

        var isForm = endpoint.Code.Inputs.Any(static input => input.Source == InputSource.Form || HoldsFile(input.Member.Shape));
        foreach (var input in endpoint.Code.Inputs)
        {
            var member = input.Member;
            switch (input.Source)
            {
                case InputSource.Path:
                    break;
                case InputSource.Header:
                    AddFields(member, BindingSource.Header, member.Alias ?? member.Name, true, []);
                    break;
                case InputSource.Query:
                case InputSource.Auto when description.HttpMethod is "GET" or "HEAD":
                    AddFields(member, BindingSource.Query, RootName(member), true, []);
                    break;
                case InputSource.Form or InputSource.Auto when isForm:
                    AddFields(member, BindingSource.Form, RootName(member), true, []);
                    AddFormat(HoldsFile(member.Shape) ? "multipart/form-data" : null);
                    break;
                default:
                    Add(member.Name, member.Shape, BindingSource.Body, IsRequired(member), member.Name, []);
                    AddFormat("application/json");
                    foreach (var child in (member.Shape as ModelShape)?.Members.Where(static child => child.Is(MemberRules.InQuery)) ?? [])
                    {
                        AddFields(child, BindingSource.Query, FieldName(child), true, [member.Shape]);
                    }

                    break;
            }
        }

        if (isForm && description.SupportedRequestFormats.Count == 0)
        {
            AddFormat("application/x-www-form-urlencoded");
        }
    }

    private static string RootName(Member member) => member.Alias ?? (member.Shape is ModelShape ? "" : member.Name);

    private static bool IsFile(Shape shape) => shape is FileShape or ListShape { Item: FileShape };

    private static bool HoldsFile(Shape shape) => IsFile(shape) || (shape is ModelShape model && model.Members.Any(static member => IsFile(member.Shape)));

    private static bool IsRequired(Member member) =>
        member.Is(MemberRules.MustBeSent) || member.Validators.OfType<RequiredAttribute>().Any()
        || !(member.Is(MemberRules.Nullable | MemberRules.HasDefault) || member.Shape is BooleanCodec or ListShape || (member.Is(MemberRules.Settable) && member.Shape.Type.IsValueType));

    private string FieldName(Member member) => member.Alias ?? types.FieldName(member.Name);

    private void AddFormat(string? mediaType)
    {
        if (mediaType is not null && description.SupportedRequestFormats.All(format => format.MediaType != mediaType))
        {
            description.SupportedRequestFormats.Add(new ApiRequestFormat { MediaType = mediaType });
        }
    }

    /// <summary>Lists a model as its flat fields, as a query or a form sends it.</summary>
    private void AddFields(Member member, BindingSource source, string name, bool required, List<Shape> within)
    {
        required &= IsRequired(member);
        if (member.Shape is not ModelShape model)
        {
            Add(name, member.Shape, IsFile(member.Shape) ? BindingSource.FormFile : source, required, within.Count == 0 ? member.Name : null, member.Validators);
        }
        else if (!within.Contains(model))
        {
            foreach (var child in model.Members.Where(static child => !child.Is(MemberRules.Never | MemberRules.ReadOnly)))
            {
                var isBeside = child.Is(MemberRules.InQuery) && source != BindingSource.Query;
                AddFields(child, isBeside ? BindingSource.Query : source, FieldPaths.Join(isBeside ? "" : name, FieldName(child)), required, [.. within, model]);
            }
        }
    }

    private void Add(string name, Shape shape, BindingSource source, bool required, string? documented, ValidationAttribute[] validators)
    {
        var type = TypeOf(shape, source);
        List<Attribute> attributes = [.. validators];
        if (endpoint.Docs!.Parameters.Chunk(2).FirstOrDefault(pair => pair[0] == documented)?[1] is { } text)
        {
            attributes.Add(new DescriptionAttribute(text));
        }

        if (shape.Type.IsEnum && type == typeof(string))
        {
            var members = Enum.GetNames(shape.Type);
            var (names, combines) = ($"({string.Join('|', members)})", members is [var first, ..] && ((Codec)shape).Accepts($"{first},{first}"));
            attributes.Add(new RegularExpressionAttribute(combines ? $"^{names}(,{names})*$" : $"^{names}$"));
        }

        var own = source == BindingSource.Query ? Array.Find(_parameters, parameter => parameter.Name == documented) : null;
        var fallback = own?.DefaultValue is not { } value ? null : type == shape.Type ? value : own.Codec.FormatAny(value);
        description.ParameterDescriptions.Add(new ApiParameterDescription
        {
            Name = name,
            Type = type,
            Source = source,
            IsRequired = required,
            ModelMetadata = new TypeMetadata(type),
            ParameterDescriptor = new DocumentedParameter(name, type, fallback, [.. attributes]),
        });
    }

    // Outside JSON, an enum is its name and a user's type is its text, whatever the serializer makes of them.
    private Type TypeOf(Shape shape, BindingSource source) => shape switch
    {
        FileShape => typeof(IFormFile),
        ListShape { Item: FileShape } => typeof(IFormFileCollection),
        Codec codec when source != BindingSource.Body && (codec.MayMindCase || (codec.Type.IsEnum && !types.WritesNames(codec))) => typeof(string),
        _ => types.OrNull(shape.Type) ?? (shape is Codec ? typeof(string) : shape is ListShape { Item: Codec } ? typeof(string[]) : typeof(object)),
    };
}
