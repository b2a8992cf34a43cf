// Where the symbol and the sign of an amount stand, in the marks of `layoutsOf` and with `+` for the positive sign.

import { layoutsOf } from "../../ground/number-layouts";
import { isLetter } from "../../ground/unicode";
import { isZero, type Signed } from "../../shared/amount/amount";
import type { MoneySettings, SignDisplay } from "./options";

type Sign = "-" | "+" | "";

export function layoutFor(value: Signed, settings: MoneySettings): string {
  const layout = signedLayout(signFor(value, settings.sign), settings);
  if (settings.symbol === "") return layout.replace(/ ?\$ ?/, "");
  return keepsItsSpacing(settings) ? layout : withLettersApart(layout, settings.symbol);
}

function signFor(value: Signed, display: SignDisplay): Sign {
  const own = value.negative ? "-" : "+";
  switch (display) {
    case "always":
      return own;
    case "exceptZero":
      return isZero(value) ? "" : own;
    case "auto":
      return value.negative ? "-" : "";
    case "negative":
      return value.negative && !isZero(value) ? "-" : "";
    case "never":
      return "";
  }
}

function signedLayout(sign: Sign, { layout, accounting, data }: MoneySettings): string {
  const positive = layout ?? layoutsOf("CurrencyPositivePattern")[data.lookUp("CurrencyPositivePattern")];
  if (sign === "") return positive;
  const negative = layout ? `-${layout}` : layoutsOf("CurrencyNegativePattern")[data.lookUp("CurrencyNegativePattern")];
  if (sign === "-") return accounting ? `(${positive})` : negative;
  // A plus stands where the minus would. A culture that uses brackets has no such place.
  return negative.includes("-") ? negative.replace("-", "+") : `+${positive}`;
}

/** A chosen layout is exact, and the culture's own currency stays as .NET writes it. */
function keepsItsSpacing({ layout, symbol, look }: MoneySettings): boolean {
  return layout !== undefined || (look.isOwn && symbol === look.symbol);
}

function withLettersApart(layout: string, symbol: string): string {
  if (layout.includes("$n") && isLetter(symbol.slice(-1))) return layout.replace("$n", "$ n");
  if (layout.includes("n$") && isLetter(symbol[0])) return layout.replace("n$", "n $");
  return layout;
}
