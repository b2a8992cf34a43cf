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
  `position days calendar point spelling hasLeapMonth fewestDigits units letter registered parts isListed items
    cache weight isAmbiguous transition prefix switched`,
  `text ticks figures data firstDay exponent numbers scale expected cultures isUtc datePattern separator caches
    place spacedRoles hasPoint alignment suffix before minus`,
  `take kind specifier negative pattern eraOffsets mostPlaces fault fields gregorian uiCulture sections
    hasNamesWithDigits parent signs takesZero selector group`,
  `offset peek repeats lastDay power vocabulary plans steps monthName general start revision isGenitive orders
    section dates`,
  `skipWhiteSpace texts identifier styles cursor styled layouts isUniversal pools tokens leaders unmarkedHalf`,
  `after takeDigits monthStart fewestPlaces hasDate suffixes isPlain formatters followers words`,
  `takeNumber integerPlaces field writeField isYearAssumed isIso fractions hostLocale`,
  `groupSizes twoDigitYearMax hasWholeDate takeSign hasPhrase factor flow`,
  `names groupMark hasTime unitCount`,
  `readNumber decimalMark hasWholeTime`,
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
