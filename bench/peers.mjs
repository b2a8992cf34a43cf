// The fastest JavaScript libraries for some of the rows, and how many times as fast as them we mean to be.
import Big from "big.js";
import { formatLocale } from "d3-format";
import { timeFormat, timeParse } from "d3-time-format";
import DecimalJs from "decimal.js";
import { format as numfmt } from "numfmt";
import * as fableDate from "./node_modules/@fable-org/fable-compiler-js/dist/fable-library-js/Date.js";
import * as fableDouble from "./node_modules/@fable-org/fable-compiler-js/dist/fable-library-js/Double.js";
import * as fableString from "./node_modules/@fable-org/fable-compiler-js/dist/fable-library-js/String.js";
import { ACCOUNTING, ORDER, TIMESTAMP } from "./text-rows.mjs";

const d3Number = formatLocale({ decimal: ".", thousands: ",", grouping: [3], minus: "-" }).format(",.2f");
const d3Stamp = timeFormat("%Y-%m-%d %H:%M:%S");
const d3Long = timeFormat("%A, %B %-d, %Y");
const d3Parse = timeParse("%Y-%m-%d %H:%M:%S");
const intlNumber = new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const intlLong = new Intl.DateTimeFormat("en-US", { dateStyle: "full" });

// Both get the 28 digits of a decimal and its way with a tie. Their values are made before the timing, as ours are.
Big.DP = 28;
Big.RM = Big.roundHalfEven;
DecimalJs.set({ precision: 28, rounding: DecimalJs.ROUND_HALF_EVEN });

/** Each has a function of its own, so that neither slows the other's call. */
function decimalPeers(withBig, withDecimalJs) {
  const peers = {
    "big.js": { convert: (value) => new Big(String(value)), work: withBig },
    "decimal.js": { convert: (value) => new DecimalJs(String(value)), work: withDecimalJs },
  };
  return { target: 1, peers };
}

/** By the name of the row. */
export const PEERS = {
  "`N2` on a double": {
    target: 3,
    peers: { "d3-format": (value) => d3Number(value), Intl: (value) => intlNumber.format(value) },
  },
  [`\`${ACCOUNTING}\` on a double`]: { target: 8, peers: { numfmt: (value) => numfmt(ACCOUNTING, value) } },
  [`\`${TIMESTAMP}\` on a Date`]: {
    target: 1.5,
    peers: { Fable: (date) => fableDate.toString(date, TIMESTAMP), "d3-time-format": (date) => d3Stamp(date) },
  },
  "`D` on a Date": {
    target: 1.7,
    peers: { "d3-time-format": (date) => d3Long(date), Intl: (date) => intlLong.format(date) },
  },
  [`\`${ORDER}\``]: {
    target: 6,
    peers: {
      Fable: (number, date, total) => fableString.format(ORDER, number, date, total),
    },
  },
  "Double.Parse of `N2` text": { target: 6, peers: { Fable: (text) => fableDouble.parse(text) } },
  [`DateTime.ParseExact of \`${TIMESTAMP}\``]: { target: 4, peers: { "d3-time-format": (text) => d3Parse(text) } },
  "Decimal.Add": decimalPeers(
    (left, right) => left.plus(right),
    (left, right) => left.plus(right),
  ),
  "Decimal.Subtract": decimalPeers(
    (left, right) => left.minus(right),
    (left, right) => left.minus(right),
  ),
  "Decimal.Multiply": decimalPeers(
    (left, right) => left.times(right),
    (left, right) => left.times(right),
  ),
  "Decimal.Divide": decimalPeers(
    (left, right) => left.div(right),
    (left, right) => left.div(right),
  ),
  "Decimal.Round": decimalPeers(
    (value) => value.round(2),
    (value) => value.toDecimalPlaces(2),
  ),
  "Decimal.Multiply, then Round": decimalPeers(
    (left, right) => left.times(right).round(2),
    (left, right) => left.times(right).toDecimalPlaces(2),
  ),
};
