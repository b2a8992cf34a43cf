// @vitest-environment happy-dom
import { CultureInfo, DateTime, registerCulture } from "dotnet-culture";
import { formatMoney, Money } from "dotnet-culture/money";
import { CultureProvider, useCulture, useFormat } from "dotnet-culture/react";
import { act, createElement, memo } from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { forgetSharedState, pinned } from "../../helpers.js";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const DATE = new Date("2024-03-05T23:30:00Z");
const Line = memo(() => createElement("p", null, useCulture().format("{0:C} {1:g}", 1234.5, DATE)));
const provide = (properties, ...children) => createElement(CultureProvider, properties, ...children);

test("providers nest, and a switch re-renders", async () => {
  const container = document.createElement("div");
  const root = createRoot(container);
  const show = async (culture) => {
    await act(() =>
      root.render(
        provide(
          { culture, timeZone: "Asia/Tokyo" },
          createElement(Line),
          provide({ currency: "JPY" }, createElement(Line)),
        ),
      ),
    );
    return [...container.children].map((line) => line.textContent);
  };
  expect(await show("de-DE")).toEqual(["1.234,50 € 06.03.2024 08:30", "1.234 ¥ 06.03.2024 08:30"]);
  expect((await show("en-GB"))[0]).toBe("£1,234.50 06/03/2024 08:30");
});

test("parsing is bound to the culture and the zone", () => {
  let bound;
  const Probe = () => {
    bound = useCulture();
  };
  renderToString(provide({ culture: "de-DE", timeZone: "Asia/Tokyo" }, createElement(Probe)));
  expect([
    bound.parseNumber("1.234,5 €"),
    bound.parseDate("6.3.2024 8:30"),
    bound.parseDate("6.3.", "d"),
    bound.culture.Name,
  ]).toEqual([1234.5, DATE, undefined, "de-DE"]);
});

/** The markup of a component that gives what `use` makes of the bound culture. */
function rendered(properties, use) {
  return renderToStaticMarkup(
    provide(
      properties,
      createElement(() => use(useCulture())),
    ),
  );
}

test("a provider shows its own data, whatever was registered under its name since", () => {
  const [first, second] = ["A", "B"].map((CurrencySymbol) => ({ Name: "en-IE", NumberFormat: { CurrencySymbol } }));
  const price = (culture) => rendered({ culture }, ({ format }) => format("{0:C0}", 1));
  expect([price(first), price(second), price(first)]).toEqual(["A1", "B1", "A1"]);
  const late = rendered({ culture: second }, ({ formatNumber }) => {
    registerCulture(first);
    return formatNumber(1, "C0");
  });
  expect(late).toBe("B1");
});

test("an amount keeps its own currency inside a provider of another", () => {
  const amounts = ({ culture, format }) =>
    `${format("{0:C} {1:C}", 5, Money.of(5, "EUR"))} ${formatMoney(5, "EUR", { culture })}`;
  expect(rendered({ locale: "de-DE", currency: "USD" }, amounts)).toBe("5,00 $ 5,00 € 5,00 €");
});

test("the zone stands in for the host's, so a UTC DateTime keeps its clock", () => {
  const times = ({ format, formatDate }) =>
    [DATE, new DateTime(2024, 3, 5, 23, 30, 0, "Utc")]
      .flatMap((value) => [formatDate(value, "HH"), format("{0:HH}", value)])
      .join();
  expect(rendered({ timeZone: "Asia/Tokyo" }, times)).toBe("08,08,23,23");
  expect(() => rendered({ timeZone: "No/Such" }, times)).toThrow("No/Such");
});

test("formatNodes puts elements in place, with no key warning and no markup from a string", () => {
  const warn = vi.spyOn(console, "error");
  const link = createElement("a", { href: "/terms" }, "terms");
  const sentence = ({ formatNodes }) =>
    formatNodes("<i>{0}</i> {1:N0} {2} {0}{3}", link, 1200, "<b>", [createElement("br"), createElement("br")]);
  expect(rendered({ culture: "de-DE" }, sentence)).toBe(
    '&lt;i&gt;<a href="/terms">terms</a>&lt;/i&gt; 1.200 &lt;b&gt; <a href="/terms">terms</a><br/><br/>',
  );
  expect(warn).not.toHaveBeenCalled();
});

test("a pinned culture hydrates on a client whose Intl is not the server's", async () => {
  const page = (Provider, hook) => {
    const Text = () => createElement("p", null, hook().format("{0:C} {1:F}", 1234.5, DATE));
    return createElement(Provider, { culture: pinned("fr-CH"), timeZone: "UTC" }, createElement(Text));
  };
  const container = document.createElement("div");
  container.innerHTML = renderToString(page(CultureProvider, useCulture));
  const served = container.textContent;

  vi.resetModules();
  forgetSharedState();
  const client = await import("dotnet-culture/react");
  vi.stubGlobal("Intl", undefined);
  const onRecoverableError = vi.fn();
  await act(() => hydrateRoot(container, page(client.CultureProvider, client.useCulture), { onRecoverableError }));
  vi.unstubAllGlobals();
  expect([container.textContent, onRecoverableError.mock.calls]).toEqual([served, []]);
  expect(served).toContain("mardi");
});

const changed = new CultureInfo("sv-SE");
changed.NumberFormat.CurrencyDecimalSeparator = "!";

test.each([
  ["no provider", undefined, "$1,234.50 €5.00 1,234.5 23:30"],
  ["a name and a zone", { culture: "de-DE", timeZone: "Asia/Tokyo" }, "1.234,50 € 5,00 € 1.234,5 08:30"],
  ["a currency", { culture: "de-DE", currency: "JPY" }, "1.234 ¥ 5,00 € 1.234,5 23:30"],
  ["data and a currency", { culture: pinned("de-CH"), currency: "USD" }, "$ 1’234.50 EUR 5.00 1’234.5 23:30"],
  ["a changed culture", { culture: changed }, "1 234!50 kr 5!00 € 1 234,5 23:30"],
])("useFormat writes what useCulture does, with %s", (_, properties, expected) => {
  CultureInfo.CurrentCulture = "en-US";
  const texts = [useFormat, useCulture].map((useHook) => {
    const line = createElement(() => {
      const { format, formatNodes, formatNumber, formatDate } = useHook();
      const amounts = format("{0:C} {1:C}", 1234.5, Money.of(5, "EUR"));
      return formatNodes("{0} {1} {2}", amounts, formatNumber(1234.5, "N1"), formatDate(DATE, "HH:mm"));
    });
    return renderToStaticMarkup(properties ? provide(properties, line) : line).replace(/\s/g, " ");
  });
  expect(texts).toEqual([expected, expected]);
});
