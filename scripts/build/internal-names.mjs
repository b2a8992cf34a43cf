// Properties that only the library's own code reads, and that the build shortens.
// Copies of the library in one process share objects, so a name keeps its place here: add new ones at the end.
const INTERNAL_NAMES = `_moment _system _value _duration _name _culture _copy _data _checkWritable _changes days ticks
  point spelling peek skipWhiteSpace hasLeapMonth eraOffsets takeDigits _add fewestDigits _ownCalendar texts
  power lastDay _template _numberFormat _isReadOnly _dateFormat takeNumber numbers monthStart fewestPlaces
  _selectedCalendar _read integerPlaces field fault after _bind writeField uiCulture registered mostPlaces
  isYearAssumed isUtc hasDate groupSizes gregorian _textInfo _source _bits readNumber hasWholeTime hasWholeDate hasTime
  _version _positionOf _listSeparator _format _floatDigits _defaultCalendar _comparisons _compareInfo weight vocabulary
  takeSign suffixes plans monthName isIso isAmbiguous hostLocale hasPhrase datePattern caches _change _calendarNames
  twoDigitYearMax transition styled spacedRoles layouts isUniversal hasPoint hasNamesWithDigits
  cursor _write _order isPlain isGenitive steps sections letter pools formatters dates parent flow take
  alignment _numbers _dates exponent prefix suffix negative cultures names pattern items before general place signs orders fields scale units tokens years expected cache takesZero section leaders followers fractions`.split(
  /\s+/,
);

const LETTERS = "etnriaosuclfpmdghvbywxkjqzETNRIAOSUCLFPMDGHVBYWXKJQZ";
const shortName = (index) =>
  (index < LETTERS.length ? "" : shortName(Math.floor(index / LETTERS.length) - 1)) + LETTERS[index % LETTERS.length];

/** Options for esbuild. */
export const shortening = {
  mangleProps: new RegExp(`^(${INTERNAL_NAMES.join("|")})$`),
  mangleCache: Object.fromEntries(INTERNAL_NAMES.map((name, index) => [name, shortName(index)])),
};
