import { nameOfIdentifier, specificName } from "../../cultures/culture-facts";
import { currencyOf } from "../../cultures/intl/region-currency";
import { numberDataOf } from "../../cultures/number-data";
import { checkString } from "../../ground/checks";
import { regionOf, spellName, withoutSortSuffix } from "../../ground/culture-name";
import { wrongArgument } from "../../ground/errors";
import { isOfType, LibraryObject } from "../../ground/library-object";
import { knownName } from "./known-names";
import { REGIONS } from "./tables/regions";

const WORLD = "001";
/** .NET gives the GeoId of the United States where it has none. */
const FALLBACK_GEO_ID = 244;

/**
 * A country or region: its codes, names and currency.
 *
 * @example
 * new RegionInfo("de-CH").ISOCurrencySymbol; // "CHF"
 */
export class RegionInfo extends LibraryObject {
  /** The region's code, such as `"CH"`, even if it was made from a culture's name. */
  readonly Name: string;
  /** @internal The culture whose language the native names are in. */
  readonly _cultureName: string;

  /** Takes a region's code ("CH"), or a specific culture's name ("de-CH") or LCID. Else an `ArgumentException`. */
  constructor(nameOrIdentifier: string | number) {
    super();
    const cultureName = cultureOf(nameOrIdentifier);
    this.Name = regionOf(cultureName);
    this._cultureName = cultureName;
    if (!this.Name) {
      throw wrongArgument("the region", 'a code such as "CH" or a specific culture such as "de-CH"', nameOrIdentifier);
    }
  }

  /** The region of the current culture, or of its specific culture. */
  static get CurrentRegion(): RegionInfo {
    return currentRegion();
  }

  /** The same as `Name`. */
  get TwoLetterISORegionName(): string {
    return this.Name;
  }

  /** The code of three letters in ISO 3166, such as `"CHE"`. It is empty for a region that is no country. */
  get ThreeLetterISORegionName(): string {
    return factsOf(this.Name).threeLetterCode;
  }

  /** The same as `ThreeLetterISORegionName`, as in .NET on ICU. */
  get ThreeLetterWindowsRegionName(): string {
    return this.ThreeLetterISORegionName;
  }

  /** The region's name in English: "Switzerland". */
  get EnglishName(): string {
    return knownName("en", "region", this.Name) ?? this.Name;
  }

  /** The region's name in the language of the culture that it was made from: "Schweiz" for de-CH. */
  get NativeName(): string {
    return knownName(this._cultureName, "region", this.Name) ?? this.Name;
  }

  /** The same as `NativeName`, as in .NET on ICU. */
  get DisplayName(): string {
    return this.NativeName;
  }

  /** Windows' number for the region, such as 223 for Switzerland. */
  get GeoId(): number {
    return factsOf(this.Name).geoId;
  }

  /** False only for the United States and Liberia. */
  get IsMetric(): boolean {
    return this.Name !== "US" && this.Name !== "LR";
  }

  /** The symbol of the region's currency, such as `"€"`. */
  get CurrencySymbol(): string {
    return numberDataOf(this._cultureName).lookUp("CurrencySymbol");
  }

  /** The ISO 4217 code of the region's currency, such as `"EUR"`, or `"¤¤"` if it has none. */
  get ISOCurrencySymbol(): string {
    return currencyOf(this.Name) ?? "¤¤";
  }

  /** The currency's name in English: "Swiss Franc". */
  get CurrencyEnglishName(): string {
    return knownName("en", "currency", this.ISOCurrencySymbol) ?? currencyOf(this.Name) ?? "";
  }

  /** The currency's name in the language of `NativeName`: "Schweizer Franken". */
  get CurrencyNativeName(): string {
    return knownName(this._cultureName, "currency", this.ISOCurrencySymbol) ?? this.CurrencyEnglishName;
  }

  /** Whether the other is a `RegionInfo` of the same region, from whichever culture. */
  Equals(other: unknown): boolean {
    return isOfType<RegionInfo>(other, "RegionInfo") && other.Name === this.Name;
  }

  /** The same as `Name`. */
  ToString(): string {
    return this.Name;
  }

  /** The same as `Name`. */
  toString(): string {
    return this.Name;
  }

  /** @internal */
  get _typeName(): string {
    return "RegionInfo";
  }

  /** @internal */
  _describe(): string {
    return this.Name;
  }
}

/** `region` is in upper case, so it is never a member of every object. */
function factsOf(region: string) {
  const [threeLetterCode, geoId, language] = REGIONS[region] ?? ["", FALLBACK_GEO_ID, ""];
  return { threeLetterCode, geoId, language };
}

/** The culture that stands for a region's code, a culture's name or an LCID. Empty if there is none. */
function cultureOf(given: string | number): string {
  const name = typeof given === "number" ? (nameOfIdentifier(given) ?? "") : checkString("the region", given);
  const code = name.toUpperCase();
  const { language } = factsOf(code);
  return language ? `${language}-${code}` : withoutSortSuffix(spellName(name) ?? "");
}

function currentRegion(): RegionInfo {
  const { cultureName } = numberDataOf(null);
  if (regionOf(cultureName)) return new RegionInfo(cultureName);
  return new RegionInfo(specificName(cultureName) || WORLD);
}
