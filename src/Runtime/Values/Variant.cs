using System.Runtime.CompilerServices;

namespace UrlFramework.Values;

/// <summary>
/// A value of any type, or the lack of one, which is the default. A number, a date or any other small struct is held without
/// boxing, so code that passes values along need not be compiled again for each type.
/// </summary>
internal readonly struct Variant
{
    private static readonly Kind s_null = new(static _ => null);

    private readonly object? _reference;

    // These are not one field of the type Bits, because the JIT keeps only a flat struct in registers.
    private readonly long _low;
    private readonly long _high;

    private Variant(object reference, Bits bits)
    {
        _reference = reference;
        (_low, _high) = bits;
    }

    /// <summary>Stands for a value that was not sent or could not be read.</summary>
    public static Variant Missing => default;

    public static Variant Null => new(s_null, default);

    public bool IsMissing => _reference is null;

    public bool IsNull => _reference == s_null;

    public static Variant OfObject(object? value) => new(value ?? s_null, default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Variant Of<T>(T value)
    {
        if (!Fits<T>())
        {
            return OfObject(value);
        }

        // A cast keeps the value in a register. Written to memory in one size and read in another, it would stall the processor.
        return new(Kinds<T>.Instance, Unsafe.SizeOf<T>() switch
        {
            sizeof(byte) => new Bits(Unsafe.BitCast<T, byte>(value), 0),
            sizeof(int) => new Bits(Unsafe.BitCast<T, uint>(value), 0),
            sizeof(long) => new Bits(Unsafe.BitCast<T, long>(value), 0),
            _ => WriteWide(value),
        });
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T As<T>() => Fits<T>() && _reference == Kinds<T>.Instance ? Read<T>(new Bits(_low, _high)) : (T)ToObject()!;

    /// <summary>The value, boxed if need be; null if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public object? ToObject() => _reference is Kind kind ? kind.Box(new Bits(_low, _high)) : _reference;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Fits<T>() => !RuntimeHelpers.IsReferenceOrContainsReferences<T>() && Unsafe.SizeOf<T>() <= Unsafe.SizeOf<Bits>();

    private static Bits WriteWide<T>(T value)
    {
        Bits bits = default;
        Unsafe.WriteUnaligned(ref Unsafe.As<Bits, byte>(ref bits), value);
        return bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Read<T>(Bits bits) => Unsafe.SizeOf<T>() switch
    {
        sizeof(byte) => Unsafe.BitCast<byte, T>((byte)bits.Low),
        sizeof(int) => Unsafe.BitCast<uint, T>((uint)bits.Low),
        sizeof(long) => Unsafe.BitCast<long, T>(bits.Low),
        _ => ReadWide<T>(bits),
    };

    private static T ReadWide<T>(Bits bits) => Unsafe.ReadUnaligned<T>(ref Unsafe.As<Bits, byte>(ref bits));

    private readonly record struct Bits(long Low, long High);

    /// <summary>Says which type the bits have.</summary>
    private sealed class Kind(Func<Bits, object?> box)
    {
        public object? Box(Bits bits) => box(bits);
    }

    private static class Kinds<T>
    {
        public static readonly Kind Instance = new(static bits => Read<T>(bits));
    }
}
