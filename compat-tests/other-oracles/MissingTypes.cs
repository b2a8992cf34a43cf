// What the oracle's source names and .NET Core 2.1 lacks.
#if NETCOREAPP2_1
namespace System;

/// <summary>For <c>text[^1]</c>.</summary>
readonly struct Index(int value, bool fromEnd = false)
{
    public static implicit operator Index(int value) => new(value);
    public int GetOffset(int length) => fromEnd ? length - value : value;
}

/// <summary>For <c>text[1..^1]</c>.</summary>
readonly struct Range(Index start, Index end)
{
    public Index Start => start;
    public Index End => end;
    public static Range EndAt(Index end) => new(0, end);
}

/// <summary>No case asks this runtime about it.</summary>
class DateOnly
{
    public static object Parse(string text, IFormatProvider provider) => throw new PlatformNotSupportedException();
}

sealed class TimeOnly : DateOnly;
#endif
