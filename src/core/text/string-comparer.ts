import { FORMATTERS, remember } from "../../ground/cache";
import { checkString } from "../../ground/checks";
import type { Provider } from "../../ground/culture-data";
import { CompareOptions } from "../../ground/enums";
import { wrongArgument } from "../../ground/errors";
import { LibraryObject } from "../../ground/library-object";
import { compareTexts, type OptionalText, sortNameOf } from "./compare-texts";
import { checkCompareOptions, isOrdinal } from "./options";
import { codeAt } from "./ordinal";
import { rulesOf, type StringComparison } from "./string-comparison";

/**
 * A comparison of texts with a fixed culture and options.
 * @example
 * names.sort(StringComparer.Create("sv-SE", true).Compare);
 */
export class StringComparer extends LibraryObject {
  /** Negative, zero or positive. `null` comes before any text. It is bound, so it can be handed to `sort`. */
  declare readonly Compare: (left: OptionalText, right: OptionalText) => number;
  /** Whether two texts compare as equal. It is bound too. */
  declare readonly Equals: (left: OptionalText, right: OptionalText) => boolean;
  /** @internal */
  declare readonly _culture: string;
  /** @internal */
  declare readonly _options: CompareOptions;

  /** @internal */
  constructor(culture: string, options: CompareOptions) {
    super();
    this._culture = checkString("the culture's name", culture);
    this._options = checkCompareOptions(options);
    const compare = (left: OptionalText, right: OptionalText) => compareTexts(left, right, culture, options);
    const equals = (left: OptionalText, right: OptionalText) => compare(left, right) === 0;
    // Not enumerable, so that two comparers with the same rules are deeply equal.
    Object.defineProperties(this, { Compare: { value: compare }, Equals: { value: equals } });
    Object.freeze(this);
  }

  /** A comparer for a culture. `true` in the place of the options ignores case. */
  static Create(culture: Provider, options: boolean | CompareOptions): StringComparer {
    if (culture == null) throw wrongArgument("the culture", "a culture or its name", culture);
    return createComparer(sortNameOf(culture), options);
  }

  /** The comparer for a `StringComparison` of `dotnet-culture/system`. */
  static FromComparison(comparison: StringComparison): StringComparer {
    return comparerOf(comparison);
  }

  /** Compares as the culture that is current now, also after that has changed. */
  static get CurrentCulture(): StringComparer {
    return comparerOf("CurrentCulture");
  }

  /** Compares as the culture that is current now, and ignores case. */
  static get CurrentCultureIgnoreCase(): StringComparer {
    return comparerOf("CurrentCultureIgnoreCase");
  }

  /** Compares in the order that most languages share: "a", "A", "b". */
  static get InvariantCulture(): StringComparer {
    return comparerOf("InvariantCulture");
  }

  /** Compares in the invariant order, and ignores case. */
  static get InvariantCultureIgnoreCase(): StringComparer {
    return comparerOf("InvariantCultureIgnoreCase");
  }

  /** Compares UTF-16 codes: "A", "B", "a". */
  static get Ordinal(): StringComparer {
    return comparerOf("Ordinal");
  }

  /** Compares the codes of the texts in capitals. */
  static get OrdinalIgnoreCase(): StringComparer {
    return comparerOf("OrdinalIgnoreCase");
  }

  /**
   * A number that equal texts share, for a hash table. Intl has no sort keys, so only an ordinal comparer tells texts
   * apart by it: the others give every text 0, which makes a table slow but keeps it right.
   */
  GetHashCode(text: string): number {
    checkString("the text", text);
    if (!isOrdinal(this._options)) return 0;
    const ignoresCase = this._options === CompareOptions.OrdinalIgnoreCase;
    let hash = 0;
    for (let index = 0; index < text.length; index++) hash = (hash * 31 + codeAt(text, index, ignoresCase)) | 0;
    return hash;
  }

  /** @internal */
  get _typeName(): "StringComparer" {
    return "StringComparer";
  }

  /** @internal */
  _describe(): string {
    const names = Object.keys(CompareOptions) as (keyof typeof CompareOptions)[];
    const chosen = names.filter((name) => (CompareOptions[name] & this._options) !== 0);
    return [JSON.stringify(this._culture), ...chosen].join(", ");
  }
}

/** For each culture, its comparers by their options. They are frozen, so all can share them. */
const comparers = /* @__PURE__ */ new Map<string, Map<CompareOptions, StringComparer>>();
/** Those of the invariant culture are constants, so they are never let go. */
const invariantComparers = /* @__PURE__ */ new Map<CompareOptions, StringComparer>();

function comparerOf(comparison: StringComparison): StringComparer {
  const { culture, options } = rulesOf(comparison);
  return sharedComparer(culture, options);
}

function createComparer(culture: string, options: boolean | CompareOptions): StringComparer {
  if (typeof options !== "boolean") return sharedComparer(culture, options);
  return sharedComparer(culture, options ? CompareOptions.IgnoreCase : CompareOptions.None);
}

function sharedComparer(culture: string, options: CompareOptions): StringComparer {
  const byOptions =
    culture === ""
      ? invariantComparers
      : (comparers.get(culture) ?? remember(FORMATTERS, comparers, culture, new Map()));
  const known = byOptions.get(options);
  if (known) return known;
  const comparer = new StringComparer(culture, options);
  byOptions.set(options, comparer);
  return comparer;
}
