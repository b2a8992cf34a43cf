import { formatNumber } from "dotnet-culture";
import { loadPolyfills, missingIntlFeatures } from "dotnet-culture/polyfills";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllGlobals());

test("a modern runtime lacks nothing but unknown languages, and loads nothing", async () => {
  const { NumberFormat } = Intl;
  expect(missingIntlFeatures(["de-XX", "zh-TW", "", "xx"])).toEqual(["xx"]);
  await loadPolyfills(["de-DE", "xx"]);
  expect(Intl.NumberFormat).toBe(NumberFormat);
});

test("a name that is no culture's never becomes a path", async () => {
  await expect(loadPolyfills(["../../evil"])).rejects.toMatchObject({ name: "CultureNotFoundException" });
});

test("what is absent is named, and its cultures keep their essentials", () => {
  vi.stubGlobal("Intl", { DateTimeFormat: Intl.DateTimeFormat });
  expect(missingIntlFeatures(["pt-BR"])).toEqual(["Intl.NumberFormat", "pt-BR"]);
  vi.stubGlobal("Intl", undefined);
  expect(missingIntlFeatures()).toEqual(["Intl"]);
  expect(formatNumber(1.5, "C", "pt-BR")).toBe("¤1,50");
});
