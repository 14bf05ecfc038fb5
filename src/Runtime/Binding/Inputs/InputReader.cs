using System.Text.Json;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>Finds each input of one request in its source, and binds it there.</summary>
/// <param name="plan">The action's inputs.</param>
/// <param name="state">The state, which has been started for the input.</param>
/// <param name="form">The body, if it is a form.</param>
/// <param name="json">The body, if it is JSON.</param>
/// <param name="isRead">Whether the method is GET or HEAD.</param>
internal readonly struct InputReader(InputPlan plan, BindState state, FieldSet? form, ReadOnlyMemory<byte> json, bool isRead)
{
    private HttpRequest Request => state.Context.Request;

    /// <summary>Binds an input, whose errors are then in the state.</summary>
    /// <param name="input">The input.</param>
    /// <param name="sent">Gets the field that it is read from, if there is one.</param>
    public Variant Read(Input input, ref Field sent)
    {
        var member = input.Member;
        switch (input.Source)
        {
            case InputSource.Header:
                return ReadAsItIs(member, Header(member));
            case InputSource.Path when Request.RouteValues[member.Key] is { } segment:
                return InputPlan.IsReadByCall(input) ? Variant.Missing : ReadAsItIs(member, FieldSet.Of([segment.ToString()]));
            case InputSource.Path when input.FallsBack:
                return HoldToRoute(member, ReadAnywhere(input));
            case InputSource.Query when input.FallsBack:
                return ReadAnywhere(input);
            case InputSource.Path or InputSource.Custom:
                return MemberReader.Absent(member, state);
            case InputSource.Query:
            case InputSource.Auto when isRead || IsDeleteByQuery():
                return ReadFields(input, state.Query, out sent);
            default:
                state.ReadsBody = true;
                return form is null ? ReadJsonOrNothing(input) : ReadFields(input, form.Root, out sent);
        }
    }

    // htmx sends the fields of a DELETE in the query.
    private bool IsDeleteByQuery() =>
        HttpMethods.IsDelete(Request.Method) && Request.QueryString.HasValue && json.IsEmpty && form is not { IsEmpty: false };

    private Variant ReadAsItIs(Member member, Field field)
    {
        state.KeepsBlankText = true;
        return MemberReader.Read(member, field, state);
    }

    private Field Header(Member member)
    {
        var headers = Request.Headers;
        if (!headers.TryGetValue(member.Key, out var lines))
        {
            return default;
        }

        string?[] texts = member.Shape is ListShape ? headers.GetCommaSeparatedValues(member.Key) : lines.ToArray();
        return FieldSet.Of(texts.Length == 0 && member.Shape is Codec ? [""] : texts);
    }

    /// <summary>Binds a parameter with no attribute: from the body, then the query, unless the query is its own source.</summary>
    private Variant ReadAnywhere(Input input)
    {
        var member = input.Member;
        var inQuery = InputFields.FindValue(member, state.Query);
        if (isRead || (inQuery.IsSent && input.Source == InputSource.Query))
        {
            return MemberReader.Read(member, inQuery, state);
        }

        if (form is not null && InputFields.FindValue(member, form.Root) is { IsSent: true } inForm)
        {
            return MemberReader.Read(member, inForm, state);
        }

        if (!plan.TakesBody && !json.IsEmpty && ReadJson(input) is var value && (!value.IsMissing || state.Failures > 0))
        {
            return value;
        }

        return MemberReader.Read(member, inQuery, state);
    }

    private Variant HoldToRoute(Member member, Variant value)
    {
        if (value.IsMissing || value.IsNull || state.Settings.Segments?.Constrains(member.Key) != true)
        {
            return value;
        }

        // A search box that was left empty is a segment that was left out.
        var text = member.Shape is Codec codec
            ? codec.FormatAny(value.ToObject()!)
            : string.Join('/', ValueTexts.Of(member.Shape, null, value.ToObject()) ?? []);
        if (text is "")
        {
            return MemberReader.Absent(member, state);
        }

        var fits = text is not null && state.Settings.Segments.Admits(state.Context, member.Key, text);
        return fits ? value : state.Fail("does not meet the constraints of its route");
    }

    private Variant ReadFields(Input input, Field all, out Field sent)
    {
        var own = InputFields.Find(input, plan.Inputs, all, out var isNamed);
        sent = own;
        (state.IsNamed, state.HasBarePaths) = (isNamed, input.IsForm || !isNamed);
        if (all.Set?.Notes is { IsSent: true } notes)
        {
            state.Record = PageRecord.Of(notes, input.Member, isNamed);
        }

        return MemberReader.Read(input.Member, own, state);
    }

    private Variant ReadJsonOrNothing(Input input)
    {
        var member = input.Member;
        var isJson = input.Source != InputSource.Form && !json.IsEmpty;
        state.HasBarePaths = isJson || input.Source == InputSource.Form ? !member.IsValue : member.Shape is ModelShape;
        if (isJson)
        {
            return ReadJson(input);
        }

        var wantsJson = input.Source == InputSource.Json || (input.Source == InputSource.Auto && Request.HasJsonContentType());
        if (wantsJson && !member.IsOptional)
        {
            throw new RefusedException($"The body is empty, and JSON is required.");
        }

        // No body at all is a form with nothing ticked, and a model then names each field that it requires.
        return MemberReader.Absent(member, state);
    }

    private Variant ReadJson(Input input)
    {
        state.Json = json;
        try
        {
            var reader = JsonText.Open(json.Span, state.Settings);
            if (input.IsForm && reader.TokenType == JsonTokenType.Null)
            {
                throw new RefusedException($"The body is the JSON value null, and an object is required.");
            }

            var value = input.FallsBack ? FindInJson(input, ref reader) : BindJson(input.Member, ref reader);

            // This finds whatever follows the value.
            reader.Read();
            return value;
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            // If the text is sound, the exception is the app's own.
            JsonText.Check(json.Span, state.Settings);
            throw;
        }
    }

    /// <summary>Binds a simple parameter from the member of its name or from its own members, or a list from an array.</summary>
    private Variant FindInJson(Input input, ref Utf8JsonReader reader)
    {
        var (member, value, seen) = (input.Member, Variant.Missing, default(Range));
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            return input == plan.FirstList ? BindJson(member, ref reader) : value;
        }

        var whole = reader;
        var hasItsMembers = false;
        IEqualityComparer<string> names = HasExactName(reader, member.Key) ? StringComparer.OrdinalIgnoreCase : FieldNameComparer.Instance;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var name = reader.GetString()!;
            var isOwn = names.Equals(name, member.Key);
            hasItsMembers |= ModelShape.Behind(member.Shape)?.Find(name) is not null;
            reader.Read();

            // A webhook's payload may have an object or a list where the action has a simple parameter of that name.
            var isNested = reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray;
            if (!isOwn || (isNested && member.Shape is Codec { AsModel: null, IsParsedByApp: false }))
            {
                reader.Skip();
            }
            else if (seen.End.Value > 0)
            {
                JsonText.SkipRepeat(ref reader, json.Span, seen, member.Key);
            }
            else
            {
                var start = (int)reader.TokenStartIndex;
                value = BindJson(member, ref reader);
                seen = start..(int)reader.BytesConsumed;
            }
        }

        return hasItsMembers && seen.End.Value == 0 ? BindJson(member, ref whole) : value;
    }

    private static bool HasExactName(Utf8JsonReader reader, string name)
    {
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            if (name.Equals(reader.GetString(), StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }

            reader.Skip();
        }

        return false;
    }

    private Variant BindJson(Member member, ref Utf8JsonReader reader) =>
        MemberReader.Read(member, ref reader, state.Settings.JsonPlans.Of(member), state);
}
