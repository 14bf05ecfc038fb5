using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>Which part of a request each input of an action is read from, and so whether the body has to be read.</summary>
internal sealed class InputPlan
{
    private readonly BindingSettings _settings;
    private readonly BodyKinds? _bodyOfReads;
    private readonly BodyKinds? _bodyOfWrites;
    private readonly Input[] _fallingBack;

    public InputPlan(Input[] inputs, BindingSettings settings)
    {
        _settings = settings;
        Inputs = Array.ConvertAll(inputs, input => input.IsService(settings.Services) ? input.AsService() : input);
        Members = Array.ConvertAll(Inputs, static input => input.Member);
        HasCustom = Array.Exists(Inputs, static input => input.Source == InputSource.Custom);
        HasForm = Array.Exists(Inputs, static input => input.IsForm);
        AreAllOptionalSegments = Array.TrueForAll(Inputs, IsOptionalSegment);
        _bodyOfReads = KindsFor(Array.FindAll(Inputs, static input => input.Source is InputSource.Form or InputSource.Json));
        _bodyOfWrites = KindsFor(
            Array.FindAll(Inputs, static input => input.Source is InputSource.Auto or InputSource.Form or InputSource.Json));
        _fallingBack = Array.FindAll(Inputs, static input => input.FallsBack);
        FirstList = Array.Find(_fallingBack, static input => input.Member.Shape is ListShape);
    }

    public Input[] Inputs { get; }

    public Member[] Members { get; }

    public bool HasCustom { get; }

    public bool HasForm { get; }

    /// <summary>Whether a request with neither a query nor a body leaves nothing to bind.</summary>
    public bool AreAllOptionalSegments { get; }

    /// <summary>The input that takes a JSON array which no parameter is declared to.</summary>
    public Input? FirstList { get; }

    /// <summary>Whether a parameter is declared to take the body of a request that writes.</summary>
    public bool TakesBody => _bodyOfWrites is not null;

    /// <summary>Whether the answer to a method may be cached, and must therefore not depend on a body that nobody asked for.</summary>
    public static bool IsRead(string method) => HttpMethods.IsGet(method) || HttpMethods.IsHead(method);

    /// <summary>Whether the generated call takes it from the path itself, if it is there.</summary>
    public static bool IsReadByCall(Input input) => input is { Source: InputSource.Path, FallsBack: true, Member.Checks.Length: 0 };

    /// <summary>The kinds of body that the action's parameters are declared to take; null if none reads it.</summary>
    public BodyKinds? DeclaredBody(bool isRead) => isRead ? _bodyOfReads : _bodyOfWrites;

    /// <summary>Whether a body that no parameter is declared to take may hold one that its own source does not give.</summary>
    public bool MayFindInBody(HttpRequest request)
    {
        var kind = _fallingBack.Length == 0 ? BodyKinds.None : ContentType.Parse(request.ContentType).Kind;
        if (kind == BodyKinds.None)
        {
            return false;
        }

        var query = UrlEncodedReader.ReadQuery(request.QueryString, _settings.Limits, new FieldSet(_settings.Limits.MaxDepth));
        var missing = Array.FindAll(_fallingBack, input => input.Source == InputSource.Path
            ? request.RouteValues[input.Member.Key] is null
            : !query.Find(input.Member.KeySteps).IsSent);

        // JSON that is too large or compressed is for an action that streams it, unless a list is waiting for it.
        var isStreamed = kind == BodyKinds.Json
            && (request.ContentLength > _settings.MaxBodySize || BodyBytes.Compression(request) is not null);
        return isStreamed ? missing.Contains(FirstList) : missing.Length > 0;
    }

    private static bool IsOptionalSegment(Input input) => IsReadByCall(input) && input.Member is { Codec: not null, IsOptional: true };

    /// <summary>Which kinds of body all of these inputs can take.</summary>
    private static BodyKinds? KindsFor(Input[] readers)
    {
        var hasModel = Array.Exists(readers, static input => input.Source == InputSource.Auto);
        var hasField = Array.Exists(readers, static input => input.Source == InputSource.Form);
        var kinds = BodyKinds.Any;
        foreach (var input in readers)
        {
            kinds &= input switch
            {
                { Source: InputSource.Json } => BodyKinds.Json,

                // An optional file beside a model does not rule JSON out.
                { Source: InputSource.Form } => input.Member.IsOptional && hasModel ? BodyKinds.Any : BodyKinds.Form,
                { Member.Shape: ModelShape { TakesFields: false } } => hasField ? BodyKinds.Json | BodyKinds.Multipart : BodyKinds.Json,
                _ => BodyKinds.Any,
            };
        }

        return readers.Length == 0 ? null : kinds;
    }
}
