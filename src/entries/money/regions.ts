// The regions of ISO 3166-1, and the codes of banks that name one.

import { displayName } from "../../cultures/intl/display-names";
import { checkText } from "../../ground/checks";
import { misfit, wrongArgument } from "../../ground/errors";
import { remembered } from "../../shared/amount/remembered";
import { isoKey } from "../../shared/currencies/iso-key";
import { DISPLAY_NAMES } from "../../shared/options/option-names";
import { type CultureOption, numbersOf, type OptionRules, readOptions } from "../../shared/options/read-options";
import { COUNTRIES, EU_MEMBERS } from "./tables/countries";

/** A country or territory of ISO 3166-1. */
export interface Region {
  /** Its code of two letters: "DE". */
  readonly alpha2: string;
  /** Its code of three letters: "DEU". */
  readonly alpha3: string;
  /** Its number: 276. */
  readonly number: number;
  /** Whether it is a member of the European Union. */
  readonly isEuMember: boolean;
}

/** A region, either of its codes in any case, or its number. */
export type RegionLike = string | number | Region;

const REGION_RULES: OptionRules = { takes: [], knows: [DISPLAY_NAMES] };

const KOSOVO = "XK";
const IBAN = /^([A-Z]{2})\d\d[A-Z\d]{11,30}$/;
const BIC = /^[A-Z\d]{4}([A-Z]{2})[A-Z\d]{2}(?:[A-Z\d]{3})?$/;

let regions: Region[] | undefined;
let byKey: Map<string | number, Region> | undefined;

function allRegions(): Region[] {
  regions ??= COUNTRIES.map((codes) => Object.freeze({ ...codes, isEuMember: EU_MEMBERS.includes(codes.alpha2) }));
  return regions;
}

/** Every region of ISO 3166-1. */
export function listRegions(): Region[] {
  return allRegions().filter(({ alpha2 }) => alpha2 !== KOSOVO);
}

/**
 * A region by either code in any case, or by number; `undefined` for an unknown one. Kosovo's XK, which banks use and
 * ISO lacks, is found too.
 *
 * @example findRegion("hrv")?.alpha2 // "HR"
 */
export function findRegion(codeOrNumber: string | number): Region | undefined {
  byKey ??= new Map(
    allRegions().flatMap((region) =>
      [region.alpha2, region.alpha3, region.number].map((key) => [key, region] as const),
    ),
  );
  return byKey.get(isoKey(codeOrNumber));
}

export function checkRegion(region: RegionLike, name = "the region"): Region {
  const found = findRegion(typeof region === "object" ? region?.alpha2 : region);
  if (!found) throw wrongArgument(name, "an ISO 3166 code", region);
  return found;
}

/**
 * A region's name in a culture.
 *
 * @example regionName("DE", { culture: "fr" }) // "Allemagne"
 */
export function regionName(region: RegionLike, options?: CultureOption): string {
  const { alpha2 } = checkRegion(region);
  const data = numbersOf(readOptions(options, REGION_RULES, { display: "name" }));
  return remembered(data, ["region", alpha2], () => displayName(data.cultureName, "region", alpha2) ?? alpha2);
}

/** As banks exchange it: in upper case, with no spaces or hyphens. */
function electronicForm(name: string, text: string): string {
  return checkText(name, text).replace(/[\s-]/g, "").toUpperCase();
}

/** The region of an IBAN, or `undefined` for a text of another shape. The check digits are not verified. */
export function regionOfIban(iban: string): Region | undefined {
  const match = IBAN.exec(electronicForm("the IBAN", iban));
  return match ? findRegion(match[1]) : undefined;
}

/** The region of a BIC, or `undefined` for a text of another shape. */
export function regionOfBic(bic: string): Region | undefined {
  const match = BIC.exec(electronicForm("the BIC", bic));
  return match ? findRegion(match[1]) : undefined;
}

/**
 * An IBAN, or the start of one, in groups of four.
 *
 * @example formatIban("ch9300762011623852957") // "CH93 0076 2011 6238 5295 7"
 * @throws FormatException for a character that no IBAN has.
 */
export function formatIban(iban: string): string {
  const plain = electronicForm("the IBAN", iban);
  const fault = iban.search(/[^a-z\d\s-]/i);
  if (fault >= 0) throw misfit("IBAN", iban, fault, "a letter or a digit");
  return (plain.match(/.{1,4}/g) ?? []).join(" ");
}
