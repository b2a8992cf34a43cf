import { createElement, Fragment, type ReactElement, type ReactNode } from "react";
import { format, formatToParts } from "../../core/composite/format";
import { formatDate } from "../../core/date-formatting/format-date";
import { formatNumber } from "../../core/numbers/format-number";
import type { CultureOptions, IFormatProvider } from "../../ground/culture-data";

/** The format functions, bound to a culture, a zone and a currency. */
export interface BoundFormat {
  /** The core's `format`. */
  format(template: string, ...values: unknown[]): string;
  /**
   * `format` for rich text: an element stands where its item does, and every string stays text.
   * @example formatNodes("Read the {0}.", <a href="/terms">terms</a>)
   */
  formatNodes(template: string, ...values: unknown[]): ReactElement;
  /** The core's `formatNumber`. */
  formatNumber(value: Parameters<typeof formatNumber>[0], format?: string): string;
  /** The core's `formatDate`. */
  formatDate(value: Parameters<typeof formatDate>[0], format?: string): string;
}

/** Children that are passed one by one need no keys, as those of an array would. */
function fragmentOf(parts: unknown[]): ReactElement {
  const children = parts.map((part) => (Array.isArray(part) ? fragmentOf(part) : (part as ReactNode)));
  return createElement(Fragment, null, ...children);
}

export function bindFormats(provider: CultureOptions | IFormatProvider): BoundFormat {
  return {
    format: (template, ...values) => format(provider, template, ...values),
    formatNodes: (template, ...values) => fragmentOf(formatToParts(provider, template, ...values)),
    formatNumber: (value, specifier) => formatNumber(value, specifier, provider),
    formatDate: (value, specifier) => formatDate(value, specifier, provider),
  };
}
