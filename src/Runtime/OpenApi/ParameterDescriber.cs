using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Binding;
using UrlFramework.Hosting;
using UrlFramework.Infrastructure;
using UrlFramework.Links;

namespace UrlFramework.OpenApi;

/// <summary>Adds an action's parameters and body to its description.</summary>
internal sealed class ParameterDescriber(ApiDescription description, ActionEndpoint endpoint, DescribedTypes types, OwnSchemas? schemas)
{
    private readonly LinkParameter[] _parameters = endpoint.Place.Table.To(endpoint.Route.Action).Parameters;
    private readonly Input[] _inputs = InputRules.SentTo(endpoint);

    public void Describe(RoutePatternPathSegment[] segments)
    {
        foreach (var placeholder in segments.SelectMany(static segment => segment.Parts).OfType<RoutePatternParameterPart>())
        {
            AddPlaceholder(placeholder.Name);
        }

        // JSON has no place for a file, nor for a second model.
        var inBody = Array.FindAll(_inputs, IsInBody);
        var hasFile = Array.Exists(inBody, static input => input.Source != InputSource.Json && InputRules.HoldsFile(input.Member.Shape));
        var isForm = hasFile || inBody.Length > 1 || Array.Exists(inBody, static input => input.Source == InputSource.Form);
        foreach (var input in _inputs.Where(input => input.Source != InputSource.Path || IsOwedToQuery(input)))
        {
            AddInput(input, isForm && input.Source != InputSource.Json);
        }

        if (inBody.Length > 0)
        {
            var form = hasFile ? "multipart/form-data" : "application/x-www-form-urlencoded";
            description.SupportedRequestFormats.Add(new ApiRequestFormat { MediaType = isForm ? form : "application/json" });
        }
    }

    private bool IsInBody(Input input) => input.Source is InputSource.Form or InputSource.Json
        || (input.Source == InputSource.Auto && description.HttpMethod is not ("GET" or "HEAD"));

    /// <summary>Whether a required value must be sent in the query, because this length of the URL has no segment for it.</summary>
    private bool IsOwedToQuery(Input input) => input.FallsBack && InputRules.IsRequired(input.Member)
        && !description.ParameterDescriptions.Any(added => added.Name.Equals(input.Member.Key, StringComparison.OrdinalIgnoreCase));

    private void AddPlaceholder(string name)
    {
        var parameter = Array.Find(_parameters, own => !own.IsQuery && own.Is(name));
        var member = Array.Find(_inputs, input => input.Member.Name == parameter?.Name)?.Member;
        var codec = parameter is { IsList: false } ? parameter.Codec : Codecs.Text;
        var place = new Place(name, BindingSource.Path, IsRequired: true, parameter?.Name);
        Add(place, codec, member?.RunningValidators ?? []);
    }

    private void AddInput(Input input, bool isForm)
    {
        var member = input.Member;
        var name = member.Alias ?? (member.Shape is ModelShape or MapShape ? "" : member.Name);
        var source = input.Source switch
        {
            InputSource.Header => BindingSource.Header,
            _ when !IsInBody(input) => BindingSource.Query,
            _ => isForm ? BindingSource.Form : BindingSource.Body,
        };
        if (source == BindingSource.Body)
        {
            AddBody(member);
        }
        else
        {
            AddFields(new Place(name, source, IsRequired: true, member.Name), member);
        }
    }

    private void AddBody(Member member)
    {
        var type = schemas?.TryDescribeBody(member.Shape) == true ? typeof(object) : TypeOf(member.Shape, BindingSource.Body);
        var place = new Place(member.Name, BindingSource.Body, InputRules.IsRequired(member), member.Name);
        Add(place, new DocumentedParameter(member.Name, type, null, [.. DocumentationOf(place)]));
        foreach (var child in InputRules.BoundMembers(member.Shape).Where(static child => child.Is(MemberRules.InQuery)))
        {
            AddFields(new Place(types.FieldName(child), BindingSource.Query, IsRequired: true, null) { Within = [member.Shape] }, child);
        }
    }

    private void AddFields(Place place, Member member)
    {
        var isRequired = place.IsRequired && InputRules.IsRequired(member);

        // A generator would take [Required] at its word, even within a model that may be left out.
        var validators = Array.FindAll(member.RunningValidators, validator => isRequired || validator is not RequiredAttribute);
        AddFields(place with { IsRequired = isRequired }, member.Shape, validators);
    }

    /// <summary>Lists a model as its flat fields, as a query or a form sends it, and a list of models as its first row.</summary>
    private void AddFields(Place place, Shape shape, ValidationAttribute[] validators)
    {
        if (shape is ListShape { Item: ModelShape row })
        {
            AddFields(place with { Name = place.Name + "[0]", IsRequired = false }, row, []);
        }
        else if (shape is not ModelShape model)
        {
            var name = place.Name.Length == 0 ? place.Parameter! : place.Name;
            Add(place with { Name = name, Source = InputRules.IsFile(shape) ? BindingSource.FormFile : place.Source }, shape, validators);
        }
        else if (!place.Within.Contains(model))
        {
            foreach (var child in InputRules.BoundMembers(model))
            {
                AddFields(PlaceOf(child, place) with { Within = [.. place.Within, model] }, child);
            }
        }
    }

    private Place PlaceOf(Member child, Place model) => child.Is(MemberRules.InQuery) && model.Source != BindingSource.Query
        ? model with { Name = types.FieldName(child), Source = BindingSource.Query, Parameter = null }
        : model with { Name = FieldPaths.Join(model.Name, types.FieldName(child)), Parameter = null };

    private void Add(Place place, Shape shape, ValidationAttribute[] validators)
    {
        var type = TypeOf(shape, place.Source);
        List<Attribute> attributes = [.. validators];
        if (shape is Codec { Type.IsEnum: true } codec && type == typeof(string))
        {
            attributes.Add(new RegularExpressionAttribute(InputRules.PatternOf(codec)));
        }

        var own = place.Source == BindingSource.Query ? Array.Find(_parameters, parameter => parameter.Name == place.Parameter) : null;
        var fallback = own?.DefaultValue is { } value && type != shape.Type ? own.Codec.FormatAny(value) : own?.DefaultValue;
        attributes.AddRange(DocumentationOf(place));
        Add(place, new DocumentedParameter(place.Name, type, fallback, [.. attributes]) { IsDictionary = shape is MapShape });
    }

    private IEnumerable<Attribute> DocumentationOf(Place place) =>
        endpoint.Docs!.Parameters.Chunk(2).FirstOrDefault(pair => pair[0] == place.Parameter) is [_, var text]
            ? [new DescriptionAttribute(text)]
            : [];

    private void Add(Place place, DocumentedParameter parameter)
    {
        // One field can fill a parameter and the members of several models, but OpenAPI must list it once.
        if (description.ParameterDescriptions.FirstOrDefault(added => added.Name == place.Name && added.Source == place.Source) is { } same)
        {
            same.IsRequired |= place.IsRequired;
            return;
        }

        description.ParameterDescriptions.Add(new ApiParameterDescription
        {
            Name = place.Name,
            Type = parameter.ParameterType,
            Source = place.Source,
            IsRequired = place.IsRequired,
            ModelMetadata = new TypeMetadata(parameter.ParameterType),
            ParameterDescriptor = parameter,
        });
    }

    private Type TypeOf(Shape shape, BindingSource source) => shape switch
    {
        FileShape => typeof(IFormFile),
        ListShape { Item: FileShape } => typeof(IFormFileCollection),
        Codec codec when source != BindingSource.Body && IsOnlyText(codec) => typeof(string),
        ListShape { Item: Codec item } when source != BindingSource.Body && IsOnlyText(item) => typeof(string[]),
        _ when types.OrNull(shape.Type) is { } known => known,
        Codec => typeof(string),
        ListShape { Item: Codec } => typeof(string[]),
        _ => typeof(object),
    };

    // Outside JSON, an enum is its name and a user's type is its text, whatever the serializer makes of them.
    private bool IsOnlyText(Codec codec) => codec.IsParsedByApp || (codec.Type.IsEnum && !types.WritesNames(codec));

    /// <summary>Where a value stands in a request.</summary>
    /// <param name="Name">Its name there.</param>
    /// <param name="Source">The part of the request.</param>
    /// <param name="IsRequired">Whether it must be sent.</param>
    /// <param name="Parameter">The action's parameter that it is; null for a member of one.</param>
    private sealed record Place(string Name, BindingSource Source, bool IsRequired, string? Parameter)
    {
        /// <summary>The models around it, of which none is listed again.</summary>
        public Shape[] Within { get; init; } = [];
    }
}
