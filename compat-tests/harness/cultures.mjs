import { call, invoke, literal } from "./expressions.mjs";

/** Names that Windows and browsers use, and that ICU lists only with a script. */
export const SHORT_NAMES =
  "az-AZ bs-BA pa-IN pa-PK shi-MA sr-BA sr-ME sr-RS sr-XK uz-AF uz-UZ vai-LR yue-CN yue-HK zh-CN zh-HK zh-MO zh-SG zh-TW".split(
    " ",
  );

export async function listCultures(oracle) {
  const [names] = await oracle.values([call(invoke("CultureInfo", "GetCultures", literal("CultureTypes", 7)))]);
  return names.split("|").filter(Boolean);
}

/** `CultureData` for every culture that .NET lists, the invariant one aside, and for the short names. */
export async function exportCultures(oracle) {
  const names = [...(await listCultures(oracle)), ...SHORT_NAMES].sort();
  return oracle.values(names.map((culture) => ({ op: "export", culture })));
}
