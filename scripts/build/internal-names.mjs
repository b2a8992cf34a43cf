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
  `position days cultureName className point spelling data fewestDigits units parts cultures numbered isUtc items
    cache weight transition prefix`,
  `text ticks calendar figures hasLeapMonth exponent scale letter expected registered fields isListed datePattern
    isAmbiguous caches place argumentIndex suffix before minus`,
  `lookUp take kind specifier negative pattern firstDay mostPlaces fault vocabulary formatCulture separator
    sections spacedRoles parent alignment signs takesZero switched group`,
  `offset repeats peek eraOffsets numbers power formatText uiCulture monthName start threeLetters
    hasNamesWithDigits isGenitive section role hasPoint`,
  `skipWhiteSpace texts dateOn gregorian styles cursor steps general revision formatterFor orders tokens leaders
    selector dates joint`,
  `after takeDigits lastDay fewestPlaces plans hasDate suffixes styled layouts isUniversal pools followers
    unmarkedHalf fixedCodes`,
  `identifier takeNumber integerPlaces field isYearAssumed isIso isPlain formatters fractions words
    wantedDigits`,
  `monthStart groupSizes hasWholeDate takeSign hasPhrase factor hostLocale`,
  `writeField groupMark hasTime unitCount flow`,
  `twoDigitYearMax decimalMark hasWholeTime`,
  `names`,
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
