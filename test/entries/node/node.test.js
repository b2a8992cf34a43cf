import { once } from "node:events";
import { createServer } from "node:http";
import { CultureInfo, formatNumber } from "dotnet-culture";
import { negotiateCulture, requestCulture, withCulture } from "dotnet-culture/node";
import { expect, test, vi } from "vitest";
import { expectError } from "../../helpers.js";

const SUPPORTED = ["en-US", "de-DE", "fr", "nb-NO", "zh-TW"];
const pause = () => new Promise((resolve) => setTimeout(resolve, 1));

test("a culture flows through await, and a change stays inside", async () => {
  const outside = CultureInfo.CurrentCulture;
  const work = async () => {
    await pause();
    const text = formatNumber(1.5);
    CultureInfo.CurrentCulture = "it-IT";
    await pause();
    return `${text} ${CultureInfo.CurrentCulture}`;
  };
  expect(await Promise.all([withCulture("de-DE", work), withCulture(new CultureInfo("en-GB"), work)])).toEqual([
    "1,5 it-IT",
    "1.5 it-IT",
  ]);
  expect(CultureInfo.CurrentCulture).toBe(outside);
  expectError(() => withCulture("de"), "ArgumentNullException", "a function");
});

test.each(
  [
    ["de-DE,de;q=0.9,en;q=0.8", "de-DE"],
    ["en;q=0.3, fr-CA;q=0.7", "fr"],
    ["de-CH", "de-DE"],
    ["de,en-US;q=0.7,en;q=0.3", "de-DE"],
    ["en-GB,fr;q=0.9,en-US;q=0.8", "fr"],
    ["br,en-US;q=0.8", "en-US"],
    ["br", "fr"],
    ["zh-CN,de;q=0.5", "de-DE"],
    ["ja,ko,th,fr", "fr"],
    ["no", "nb-NO"],
    ["zh-Hant-HK", "zh-TW"],
    ["DE_at", "de-DE"],
    ["de;q=0, de-CH;q=0.9, fr;q=0.1", "fr"],
    ["ja, *;q=0.1", "it"],
    ["de;q=high, ;;;, \u0000", "it"],
    [undefined, "it"],
    [`${"x".repeat(1e7)},de`, "it"],
    [`de,${"ja,".repeat(1e6)}`, "de-DE"],
  ].map(([header, name]) => [`${header}`.slice(0, 40), name, header]),
)("%s gives %s", (_, name, header) => {
  expect(negotiateCulture(header, SUPPORTED, "it").Name).toBe(name);
});

test("the fallback is the first supported culture, which is given back as it is", () => {
  const own = new CultureInfo("en-GB");
  expect(negotiateCulture("ja", [own])).toBe(own);
  expectError(() => negotiateCulture("de", []), "ArgumentException", "supported");
});

test.each([
  ["/?culture=fr&ui-culture=de", { cookie: ".AspNetCore.Culture=c%3Dnb-NO%7Cuic%3Dnb-NO" }, "fr de-DE"],
  ["/?culture=ja", { cookie: "a=1; .AspNetCore.Culture=c=nb-NO|uic=fr", "accept-language": "de" }, "nb-NO fr"],
  ["/?culture=%", { cookie: ".AspNetCore.Culture=%E0", "accept-language": "de" }, "de-DE de-DE"],
  ["/?Culture=br", { cookie: ".aspnetcore.culture=c=de|uic=de" }, "de-DE de-DE"],
  ["/?culture=br", { "accept-language": ["ja", "th"] }, "fr fr"],
  ["/", {}, "en-US en-US"],
])("the middleware reads %s, then the cookie, then the header", (url, headers, names) => {
  const request = { url, headers };
  let seen;
  requestCulture({ supported: SUPPORTED })(request, {}, () => {
    seen = `${CultureInfo.CurrentCulture} ${CultureInfo.CurrentUICulture}`;
  });
  expect([seen, request.culture.Name]).toEqual([names, names.split(" ")[0]]);
});

test("a language that the client lists beats one that is only near", () => {
  expect(negotiateCulture("hy-AM,hy;q=0.9,en-US;q=0.8", ["ru-RU", "en-US"]).Name).toBe("en-US");
  expect(negotiateCulture("hy-AM,hy;q=0.9", ["en-US", "ru-RU"]).Name).toBe("ru-RU");
});

test("withCulture gives the UI culture too, unless one was chosen", () => {
  const uiCultureIn = (name) => withCulture(name, () => CultureInfo.CurrentUICulture.Name);
  expect(withCulture("fr", () => [CultureInfo.CurrentUICulture.Name, uiCultureIn("de")])).toEqual(["fr", "de"]);
  const chosen = withCulture("fr", () => {
    CultureInfo.CurrentUICulture = "it";
    return uiCultureIn("de");
  });
  expect(chosen).toBe("it");
});

test("the listeners of a request and of its response run in its culture", async (context) => {
  const [outer, inner] = [["de-DE", "fr"], ["fr"]].map((supported) => requestCulture({ supported }));
  const finished = [];
  const server = createServer((request, response) => {
    function handle() {
      response.on("close", () => finished.push(CultureInfo.CurrentCulture.Name));
      request.on("end", () => response.end(formatNumber(1234.5, "N1"))).resume();
    }
    outer(request, response, () => (request.url === "/inner" ? inner(request, response, handle) : handle()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  context.onTestFinished(() => server.close().closeAllConnections());
  const post = async (path) =>
    (await fetch(`http://127.0.0.1:${server.address().port}${path}`, { method: "POST", body: "x".repeat(1e5) })).text();
  expect([await post("/"), await post("/inner")]).toEqual(["1.234,5", "1\u202f234,5"]);
  await vi.waitFor(() => expect(finished).toEqual(["de-DE", "fr"]));
});
