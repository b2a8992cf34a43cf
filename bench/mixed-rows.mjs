// Many formats in many cultures, in turn, so that no call finds what the one before it used.
import { CultureInfo, DateTime, Double, formatDate, formatNumber } from "../dist/index.js";
import { call } from "./call-rows.mjs";
import { CULTURES, dateTimes, derived, doubles } from "./samples.mjs";
import { ACCOUNTING, TIMESTAMP } from "./text-rows.mjs";

const NUMBER_FORMATS = ["N2", "N0", "N", "C", "C0", "F2", "F4", "P1", "0.00", "#,##0.###", ACCOUNTING, "0.0%"];
const DATE_FORMATS = ["d", "D", "t", "G", "f", "Y", TIMESTAMP, "d MMM yyyy"];

const inTurn = (formats) => derived("String", doubles, (_, index) => formats[index % formats.length]);

export function mixedRows() {
  // Each pass over the cultures starts one further on, so that every format meets every culture.
  const cultures = derived("CultureInfo", doubles, (_, index) =>
    CultureInfo.GetCultureInfo(CULTURES[(index + Math.floor(index / CULTURES.length)) % CULTURES.length]),
  );
  const numberTexts = derived("String", doubles, (value, index) => formatNumber(value, "N2", cultures.values[index]));
  const dateTexts = derived("String", dateTimes, (value, index) => value.ToString("d", cultures.values[index]));
  return [
    call("Mixed: 12 numeric formats in 20 cultures", [doubles, inTurn(NUMBER_FORMATS), cultures], formatNumber),
    call("Mixed: 8 date formats in 20 cultures", [dateTimes, inTurn(DATE_FORMATS), cultures], formatDate),
    call("Mixed: Double.Parse in 20 cultures", [numberTexts, cultures], (text, culture) => Double.Parse(text, culture)),
    call("Mixed: DateTime.Parse in 20 cultures", [dateTexts, cultures], (text, culture) =>
      DateTime.Parse(text, culture),
    ),
  ];
}
