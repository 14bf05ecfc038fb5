using System.Diagnostics.CodeAnalysis;
using System.Net;
using System.Numerics;

namespace Routing.Tests.Controllers;

/// <summary>Takes one type in every place that a URL has.</summary>
public abstract class Carries<T> : ActionController
{
    public string Segment(T value) => Got(value);

    [Route("rest/{**value}")]
    public string Rest(T value) => Got(value);

    [Route("part/v-{value}~end")]
    public string Part(T value) => Got(value);

    public string Query([FromQuery] T value) => Got(value);

    public string Segments(params T[] value) => Got(value);

    public string Queries(T[] value) => Got(value);

    private string Got(object? value)
    {
        HttpContext.RequestServices.GetRequiredService<Arrival>().Value = value;
        return GetType().Name + "." + ActionName;
    }
}

public enum Colour
{
    Red,
    DarkGreen,
    Blå,
}

[Flags]
public enum Access
{
    None = 0,
    Read = 1,
    Write = 2,
}

/// <summary>A user's type that keeps any text.</summary>
public sealed record Label(string Text) : IParsable<Label>
{
    public static Label Parse(string s, IFormatProvider? provider) => new(s);

    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, [MaybeNullWhen(false)] out Label result) => (result = s is null ? null : new(s)) is not null;

    public override string ToString() => Text;
}

public class OfString : Carries<string>;
public class OfChar : Carries<char>;
public class OfBoolean : Carries<bool>;
public class OfSByte : Carries<sbyte>;
public class OfByte : Carries<byte>;
public class OfInt16 : Carries<short>;
public class OfUInt16 : Carries<ushort>;
public class OfInt32 : Carries<int>;
public class OfUInt32 : Carries<uint>;
public class OfInt64 : Carries<long>;
public class OfUInt64 : Carries<ulong>;
public class OfIntPtr : Carries<nint>;
public class OfUIntPtr : Carries<nuint>;
public class OfInt128 : Carries<Int128>;
public class OfUInt128 : Carries<UInt128>;
public class OfBigInteger : Carries<BigInteger>;
public class OfHalf : Carries<Half>;
public class OfSingle : Carries<float>;
public class OfDouble : Carries<double>;
public class OfDecimal : Carries<decimal>;
public class OfGuid : Carries<Guid>;
public class OfDateOnly : Carries<DateOnly>;
public class OfTimeOnly : Carries<TimeOnly>;
public class OfDateTime : Carries<DateTime>;
public class OfDateTimeOffset : Carries<DateTimeOffset>;
public class OfTimeSpan : Carries<TimeSpan>;
public class OfUri : Carries<Uri>;
public class OfColour : Carries<Colour>;
public class OfAccess : Carries<Access>;
public class OfLabel : Carries<Label>;
public class OfIPAddress : Carries<IPAddress>;
