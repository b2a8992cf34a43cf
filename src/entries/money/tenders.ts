// Which currency is legal tender where, and when.

import { type AnyDate, momentWithHostZone } from "../../core/date-formatting/any-moment";
import { dateDataOf } from "../../cultures/date-data";
import { formatMoment, TIME_ONLY } from "../../engines/date";
import { wrongArgument } from "../../ground/errors";
import { type Currency, type CurrencyLike, checkCurrency } from "../../shared/currencies/currencies";
import { checkRegion, findRegion, type Region, type RegionLike } from "./regions";
import { TENDERS } from "./tables/tenders";

const A_DATE = 'a date, or a text such as "2022-12-31"';

/** As yyyy-MM-dd, which sorts as the days do. */
function dayOf(date: AnyDate | string | undefined): string {
  if (typeof date === "string") {
    if (!isIsoDay(date)) throw wrongArgument("the date", A_DATE, date);
    return date;
  }
  const moment = momentWithHostZone(date ?? new Date(), undefined);
  if (moment.kind === TIME_ONLY) throw wrongArgument("the date", A_DATE, date);
  return formatMoment(moment, "yyyy-MM-dd", dateDataOf(""));
}

/** `Date` reads 30 February as a day in March, so a real day is one that comes back unchanged. */
function isIsoDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);
}

function codesOn(day: string, region: string): string[] {
  const periods = TENDERS[region] ?? [];
  return periods.filter(({ from = day, to = day }) => from <= day && day <= to).map(({ code }) => code);
}

/**
 * A region's legal tender today or on a date, the main currency first.
 *
 * @example currenciesOfRegion("HR", "2022-06-01")[0].code // "HRK"
 */
export function currenciesOfRegion(region: RegionLike, date?: AnyDate | string): Currency[] {
  const { alpha2 } = checkRegion(region);
  return codesOn(dayOf(date), alpha2).map((code) => checkCurrency(code));
}

/**
 * Where a currency is legal tender, today or on a date.
 *
 * @example regionsOfCurrency("CHF").map((region) => region.alpha2) // ["CH", "LI"]
 */
export function regionsOfCurrency(currency: CurrencyLike, date?: AnyDate | string): Region[] {
  const { code } = checkCurrency(currency);
  const day = dayOf(date);
  const users = Object.keys(TENDERS).filter((region) => codesOn(day, region).includes(code));
  return users.flatMap((region) => findRegion(region) ?? []);
}
