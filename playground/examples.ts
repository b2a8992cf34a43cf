// The buttons under "Try". Each label stands with what it enters.
import type { Entries } from "./state";

const formatting = (format: string, value: string, others: Entries = {}): [string, Entries] => [
  format,
  { format, value, type: undefined, ...others },
];

const parsing = (text: string, others: Entries = {}): [string, Entries] => [
  text,
  { text, as: undefined, styles: undefined, exact: undefined, ...others },
];

export const EXAMPLES = {
  format: [
    formatting("{0:C2} on {1:D}", "120.5", { value1: "2024-03-05", type1: undefined }),
    formatting("C", "-1234567.891"),
    formatting("P1", "0.256"),
    formatting("E1", "125"),
    formatting("F2", "1.005"),
    formatting("#,##0.00;(#,##0.00)", "-1234.5", { type: "Decimal" }),
    formatting("F", "2024-03-05T15:04:05"),
    formatting("d MMMM yyyy", "2024-03-05"),
    formatting("Total: {0,12:N2}", "9876.5"),
  ],
  parse: [
    parsing("1,234"),
    parsing("1.234,50", { as: "Decimal" }),
    parsing("($1,200)", { as: "Decimal", styles: "Currency" }),
    parsing("03/05/2024"),
    parsing("5 mars 2024 15:04"),
    parsing("15.03.40", { as: "DateOnly", exact: "dd.MM.yy" }),
    parsing("1:02:03,5", { as: "TimeSpan" }),
  ],
};
