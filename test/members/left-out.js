// The members of .NET's types that ours do not have, and why.

const ANY = /./;
export const NUMBERS = /^(S?Byte|U?Int\d+|BigInteger|Single|Double|Decimal)$/;

export const LEFT_OUT = [
  {
    types: ANY,
    members: "GetHashCode",
    reason: "Map and Set never ask for a hash code. Use a value's text as the key.",
  },
  {
    types: ANY,
    members: "GetTypeCode",
    reason: "It serves IConvertible and reflection, which JavaScript does not have.",
  },
  {
    types: ANY,
    members: "TryFormat",
    reason: "It writes into a Span. ToString gives the same text.",
  },
  {
    types: /^(DateTime|DateTimeOffset|DateOnly|TimeOnly)$/,
    members: "Deconstruct",
    reason:
      "C# picks among its overloads by the number of variables. Destructure the properties: const { Year } = date.",
  },
  {
    types: /^GregorianCalendar$/,
    members: "CalendarType",
    reason: "It picks Windows' transliterated month names. Set MonthNames for those.",
  },
  {
    types: /^(Single|Double|Decimal)$/,
    members: "CreateChecked CreateSaturating CreateTruncating ConvertToInteger ConvertToIntegerNative",
    reason:
      "They serve generic math. A cast is a call of the type, Double(x), and the whole-number types have Create….",
  },
  {
    types: NUMBERS,
    members: `Acos AcosPi Acosh Asin AsinPi Asinh Atan Atan2 Atan2Pi AtanPi Atanh Cbrt Cos CosPi Cosh DegreesToRadians
      E Exp Exp10 Exp10M1 Exp2 Exp2M1 ExpM1 FusedMultiplyAdd Hypot Ieee754Remainder Lerp Log Log10 Log10P1
      Log2 Log2P1 LogP1 MultiplyAddEstimate Pi RadiansToDegrees ReciprocalEstimate ReciprocalSqrtEstimate
      RootN Sin SinCos SinCosPi SinPi Sinh Sqrt Tan TanPi Tanh Tau Pow`,
    reason: "Mathematics takes no culture and no format. JavaScript's Math does it on the same doubles.",
  },
  {
    types: NUMBERS,
    members: `BitDecrement BitIncrement GetBitLength ILogB IsCanonical IsNormal IsPow2 IsSubnormal LeadingZeroCount
      PopCount RotateLeft RotateRight ScaleB TrailingZeroCount`,
    reason: "They work on a number's bits, which have no part in its text.",
  },
  {
    types: NUMBERS,
    members: `ClampNative MaxMagnitude MaxMagnitudeNumber MaxNative MaxNumber MinMagnitude MinMagnitudeNumber
      MinNative MinNumber`,
    reason: "They are variants of Min, Max and Clamp for generic math and for the processor's own instructions.",
  },
  {
    types: /^(S?Byte|U?Int\d+|BigInteger|Single|Double)$/,
    members: "BigMul CopySign DivRem IsEvenInteger IsNegative IsOddInteger IsPositive IsRealNumber",
    reason: "The value is a number or a bigint, on which an operator does it: x % 2 === 0, x < 0.",
  },
  {
    types: /^BigInteger$/,
    members: `Add Compare Divide GreatestCommonDivisor IsEven IsOne IsPowerOfTwo IsZero ModPow Multiply Negate
      Remainder Sign Subtract`,
    reason: "The value is a bigint, and its arithmetic is JavaScript's own.",
  },
  {
    types: /^(BigInteger|Decimal|Guid)$/,
    members: "GetByteCount ToByteArray TryGetBits TryWriteBytes",
    reason: "They fill a Span or give the bytes of a binary protocol, not text.",
  },
  {
    types: /Exception$/,
    members: `Data GetBaseException GetObjectData GetType HelpLink HResult InnerException Message Source StackTrace
      TargetSite ToString`,
    reason: "Ours are JavaScript errors with .NET's names: read message, cause and stack.",
  },
  {
    types: /^(Argument|CultureNotFound).*Exception$/,
    members: `ThrowIfEqual ThrowIfGreaterThan ThrowIfGreaterThanOrEqual ThrowIfLessThan ThrowIfLessThanOrEqual
      ThrowIfNegative ThrowIfNegativeOrZero ThrowIfNotEqual ThrowIfNull ThrowIfNullOrEmpty
      ThrowIfNullOrWhiteSpace ThrowIfZero`,
    reason: "These guards need the compiler to pass them the argument's name, and have nothing to do with cultures.",
  },
  {
    types: /^CultureInfo$/,
    members: "GetConsoleFallbackUICulture",
    reason: "It gives a language that a Windows console can show.",
  },
  {
    types: /^CultureInfo$/,
    members: "ThreeLetterWindowsLanguageName",
    reason: "Its table of codes, which only Windows uses, would be in every bundle with a CultureInfo.",
  },
  {
    types: /^CompareInfo$/,
    members: "GetSortKey GetSortKeyLength IsSortable Version",
    reason: "Intl compares texts, but gives neither sort keys nor the version of its rules.",
  },
  {
    types: /^StringComparer$/,
    members: "IsWellKnownCultureAwareComparer IsWellKnownOrdinalComparer",
    reason: "They let .NET's collections serialize their comparer.",
  },
  {
    types: /^TextInfo$/,
    members: "ANSICodePage EBCDICCodePage MacCodePage OEMCodePage",
    reason: "They name legacy encodings, and JavaScript's text is always UTF-16.",
  },
  {
    types: /^TimeZoneInfo$/,
    members: "CreateCustomTimeZone FromSerializedString GetAdjustmentRules ToSerializedString",
    reason: "Rules come from Intl, which lists no transitions and cannot show a zone that it does not know.",
  },
  {
    types: /^Convert$/,
    members: `FromBase64CharArray FromBase64String FromHexString ToBase64CharArray ToBase64String ToHexString
      ToHexStringLower TryFromBase64Chars TryFromBase64String TryToBase64Chars TryToHexString
      TryToHexStringLower`,
    reason: "They encode bytes, with no culture and no format. JavaScript's runtimes have their own.",
  },
  {
    types: /^(Convert|Enum)$/,
    members: "ChangeType DBNull GetUnderlyingType GetValuesAsUnderlyingType IsDBNull ToObject",
    reason:
      "They need a Type or a boxed value at run time. An enum's value is its number, and a missing value is null.",
  },
  {
    types: /^(Enum|bool)$/,
    members: "CompareTo Equals",
    reason: "The value is a number or a boolean: use < and ===.",
  },
  {
    types: /^string$/,
    members: `Chars Clone Copy CopyTo Create EnumerateRunes GetEnumerator GetPinnableReference IndexOfAny Insert
      Intern IsInterned IsNormalized LastIndexOfAny Length Normalize PadLeft PadRight Remove
      ReplaceLineEndings Split Substring ToCharArray ToString Trim TrimEnd TrimStart TryCopyTo`,
    reason: "They take no culture and no comparison. The value is a JavaScript string, whose own methods do this work.",
  },
  {
    types: /^XmlConvert$/,
    members: `DecodeName EncodeLocalName EncodeName EncodeNmToken IsNCNameChar IsPublicIdChar IsStartNCNameChar
      IsWhitespaceChar IsXmlChar IsXmlSurrogatePair VerifyName VerifyNCName VerifyNMTOKEN VerifyPublicId
      VerifyTOKEN VerifyWhitespace VerifyXmlChars`,
    reason: "They check XML's own names and characters.",
  },
  {
    types: /^XmlConvert$/,
    members: `ToBoolean ToByte ToChar ToDateTime ToDateTimeOffset ToDecimal ToDouble ToGuid ToInt16 ToInt32 ToInt64
      ToSByte ToSingle ToUInt16 ToUInt32 ToUInt64`,
    reason:
      "XmlConvert is here for ISO 8601 durations. Each other type's Parse, with the invariant culture, reads XML's usual text.",
  },
  {
    types: /^ResourceManager$/,
    members: `BaseName CreateFileBasedResourceManager GetObject GetResourceSet GetStream HeaderVersionNumber
      IgnoreCase MagicNumber ReleaseAllResources ResourceSetType`,
    reason:
      "They belong to binary .resources files and assemblies. Ours holds plain objects of strings, by their exact keys.",
  },
];
