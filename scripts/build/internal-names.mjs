// Properties that only the library's own code reads, and that the build shortens. Where an outside object has a property
// of the same name, the source puts it in quotes, which keeps it.
// Copies of the library in one process share objects, so a name keeps its place here: add new ones at an end.

/** The members by which the library knows its own objects. Each gets a name of its own, after an underscore. */
const MEMBERS = `_moment _system _duration _value _copy _name _culture _data _checkWritable _add _read _changes _dateFormat
  _ownCalendar _template _numberFormat _bind _format _dates _isReadOnly _write _numbers _selectedCalendar _source
  _order _textInfo _bits _positionOf _defaultCalendar _floatDigits _compareInfo _change _calendarNames _version
  _listSeparator _comparisons`;

/** The names of a group share one letter, which compresses better. A test shows that no object has two of them. */
const GROUPS = [
  `position days calendar className point spelling fewestDigits units letter registered parts isListed items cache
    weight isAmbiguous transition prefix switched`,
  `text ticks lookUp figures data hasLeapMonth exponent scale expected fields cultures isUtc datePattern separator
    caches place argumentIndex spacedRoles hasPoint parent suffix before minus`,
  `take kind specifier cultureName negative pattern firstDay mostPlaces fault vocabulary uiCulture sections
    alignment signs takesZero group threeLetters dates`,
  `offset repeats peek eraOffsets numbers power steps monthName general start revision hasNamesWithDigits
    isGenitive section selector`,
  `skipWhiteSpace texts lastDay gregorian styles cursor styled layouts isUniversal pools orders tokens leaders`,
  `after takeDigits identifier fewestPlaces plans hasDate suffixes isPlain formatters followers unmarkedHalf
    fixedCodes`,
  `monthStart takeNumber integerPlaces field isYearAssumed isIso fractions words hostLocale`,
  `writeField groupSizes hasWholeDate takeSign hasPhrase factor flow`,
  `twoDigitYearMax groupMark hasTime unitCount`,
  `names decimalMark hasWholeTime`,
  `readNumber`,
  `years`,
  `adjustment`,
];

const LETTERS = "etnriaosuclfpmdghvbywxkjqzETNRIAOSUCLFPMDGHVBYWXKJQZ";
const wordsOf = (text) => text.split(/\s+/);
const mangleCache = Object.fromEntries([
  ...wordsOf(MEMBERS).map((name, index) => [name, `_${LETTERS[index]}`]),
  ...GROUPS.flatMap((group, index) => wordsOf(group).map((name) => [name, LETTERS[index]])),
]);

/** Options for esbuild. */
export const shortening = { mangleProps: new RegExp(`^(${Object.keys(mangleCache).join("|")})$`), mangleCache };
