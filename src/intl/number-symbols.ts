import type { NumberProperties, Reader } from "../culture/types";
import { type LayoutProperty, layoutsOf } from "../number/layouts";
import { attempt, cachedIntl, exactLocale, intlService, type Part, partOf } from "./formatters";
import { currencyOf } from "./region-currency";

const SAMPLE = 1234567890.5;

/** The locale that gives the numbers of a name. Some languages have dates alone in Intl; English is nearest to them. */
export function numberLocale(name: string): string | undefined {
  return (
    exactLocale("NumberFormat", name) ||
    (name.length < 4 ? attempt(() => intlService("DateTimeFormat")?.supportedLocalesOf(name)[0]) : undefined)
  );
}

/** Reads what .NET reads from ICU. Each style builds its formatters only when one of its properties is asked for. */
export function readNumberSymbols(name: string, region: string): Reader<NumberProperties> | undefined {
  const locale = numberLocale(name);
  if (!locale) return undefined;
  const currency = currencyOf(region);
  const formatter = (options?: object) => cachedIntl("NumberFormat", locale, options);
  const parts = (value: number, options?: object) => formatter(options).formatToParts(value);
  const money = (code = "XXX", currencyDisplay?: string) => ({ style: "currency", currency: code, currencyDisplay });
  const percent = { style: "percent" };
  // A symbol includes the direction marks beside it, which Intl moves into literals.
  const symbol = (value: number, options?: object) =>
    parts(value, options)
      .map((part) => (part.type === "integer" ? "" : part.value.trim()))
      .join("");
  const currencySymbol = () => currency && partOf(parts(1, money(currency)), "currency");

  function read(property: string): unknown {
    const isCurrency = /^Cu/.test(property);
    const sample = () => parts(SAMPLE, isCurrency ? { ...money(currency), minimumFractionDigits: 1 } : undefined);
    switch (property.replace(/^(Number|Currency|Percent)(?!Sy)/, "")) {
      case "DecimalDigits":
        return isCurrency ? formatter(money(currency)).resolvedOptions().maximumFractionDigits : 3;
      case "DecimalSeparator":
        return partOf(sample(), "decimal");
      case "GroupSeparator":
        return partOf(sample(), "group");
      case "GroupSizes":
        return groupSizes(sample());
      case "NegativePattern":
      case "PositivePattern": {
        if (/^Nu/.test(property)) return 1;
        // ICU adds a space beside a symbol made of letters, which is no part of the pattern.
        const own = /^[$£-¥₠-⃀]$/.test(currencySymbol() || "");
        const options = isCurrency ? (own ? money(currency) : money("GBP", "narrowSymbol")) : percent;
        return layoutNumber(property as LayoutProperty, parts(/Neg/.test(property) ? -1 : 1, options));
      }
      case "CurrencySymbol":
        // A direction mark after a symbol in Arabic script is part of it.
        return (
          currencySymbol() && currencySymbol() + (/\.\u200f/.test(formatter(money(currency)).format(1)) ? "\u200f" : "")
        );
      case "PercentSymbol":
        return symbol(1, percent);
      case "PerMilleSymbol":
        return /^arab/.test(formatter().resolvedOptions().numberingSystem) ? "\u0609" : "‰";
      case "NegativeSign":
        return symbol(-1);
      case "PositiveSign":
        return symbol(1, { signDisplay: "always" }) || "+";
      case "NaNSymbol":
        return formatter().format(NaN);
      case "PositiveInfinitySymbol":
        return formatter().format(Infinity);
      case "NegativeInfinitySymbol":
        return symbol(-1) + formatter().format(Infinity);
    }
  }

  const known: Record<string, unknown> = {};
  return (property, readDetail) =>
    (known[property] ??= attempt(() => (readDetail ? readDetail({ locale, region }) : read(property)))) as never;
}

function groupSizes(parts: Part[]): number[] {
  // Digits outside the BMP take two code units.
  const sizes = parts
    .filter((part) => part.type === "integer")
    .map((part) => part.value.replace(/[\udc00-\udfff]/g, "").length)
    .reverse();
  return sizes.length < 2 ? [0] : sizes.slice(0, sizes[0] === sizes[1] ? 1 : 2);
}

/** .NET keeps the number, the symbol, the sign, brackets and the first space, and looks that shape up in a list. */
function layoutNumber(property: LayoutProperty, parts: Part[]): number {
  const marks: Record<string, string> = { integer: "n", currency: "$", percentSign: "$", minusSign: "-" };
  const shape = parts
    .map((part) => marks[part.type] || part.value.replace(/\xa0/g, " ").replace(/[^ ()]/g, ""))
    .join("")
    .replace(/( .*) /, "$1");
  return Math.max(layoutsOf(property).indexOf(shape), 0);
}
