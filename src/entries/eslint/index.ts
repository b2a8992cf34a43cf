// `dotnet-culture/eslint`: rules that catch a wrong port before it runs.
import "../../shared/whole-core";
import { VERSION } from "../../ground/version";
import { PACKAGE_NAME } from "./rule";
import { integerArithmetic } from "./rules/integer-arithmetic";
import { noEnumAsNumber } from "./rules/no-enum-as-number";
import { noImplicitDecimalText } from "./rules/no-implicit-decimal-text";
import { noIndexAsOptions } from "./rules/no-index-as-options";
import { noLookalikeMethods } from "./rules/no-lookalike-methods";
import { noLossyDecimal } from "./rules/no-lossy-decimal";
import { noMistakenFormat } from "./rules/no-mistaken-format";
import { noReferenceEquality } from "./rules/no-reference-equality";
import { noReferenceLookup } from "./rules/no-reference-lookup";
import { noTruthyTryParse } from "./rules/no-truthy-try-parse";
import { noValueOperators } from "./rules/no-value-operators";
import { requireComparer } from "./rules/require-comparer";
import { requireProvider } from "./rules/require-provider";
import { validFormat } from "./rules/valid-format";

/** A flat config. Its types are loose, so that it suits the config helpers of ESLint and of typescript-eslint. */
export interface FlatConfig {
  /** The name that ESLint's inspector shows. */
  name: string;
  /** This plugin, as `dotnet-culture`. */
  plugins: Record<string, object>;
  /** The rules that it turns on. */
  rules: Record<string, "error">;
}

/** One rule. */
export interface Rule {
  /** ESLint calls this for each file, and gets the rule's listeners. */
  create(context: unknown): Record<never, never>;
}

/** The ESLint plugin. */
export interface Plugin {
  /** What ESLint knows the plugin by when it caches results. */
  meta: {
    /** `dotnet-culture`. */
    name: string;
    /** The version of this package. */
    version: string;
  };
  /** Each rule, by its name without the plugin's. */
  rules: Record<string, Rule>;
  /** The flat configs. */
  configs: {
    /** The rules about this library's values and formats. */
    recommended: FlatConfig;
    /** For files ported from C#: `recommended`, and the rules about JavaScript's own numbers and strings. */
    ported: FlatConfig;
  };
}

function createPlugin(): Plugin {
  const recommended = {
    "no-enum-as-number": noEnumAsNumber,
    "no-implicit-decimal-text": noImplicitDecimalText,
    "no-index-as-options": noIndexAsOptions,
    "no-lossy-decimal": noLossyDecimal,
    "no-mistaken-format": noMistakenFormat,
    "no-reference-equality": noReferenceEquality,
    "no-reference-lookup": noReferenceLookup,
    "no-truthy-try-parse": noTruthyTryParse,
    "no-value-operators": noValueOperators,
    "require-comparer": requireComparer,
    "valid-format": validFormat,
  };
  const ported = {
    ...recommended,
    "integer-arithmetic": integerArithmetic,
    "no-lookalike-methods": noLookalikeMethods,
  };
  // ESLint compares plugins by identity, so each config holds the very object that is exported.
  const plugins: FlatConfig["plugins"] = {};
  const configOf = (name: string, rules: object): FlatConfig => ({
    name: `${PACKAGE_NAME}/${name}`,
    plugins,
    rules: Object.fromEntries(Object.keys(rules).map((rule) => [`${PACKAGE_NAME}/${rule}`, "error"])),
  });
  const plugin: Plugin = {
    meta: { name: PACKAGE_NAME, version: VERSION },
    rules: { ...ported, "require-provider": requireProvider },
    configs: { recommended: configOf("recommended", recommended), ported: configOf("ported", ported) },
  };
  plugins[PACKAGE_NAME] = plugin;
  return plugin;
}

/**
 * The ESLint plugin. Its rules need the types that `@typescript-eslint/parser` gives.
 * @example export default [{ languageOptions: { parser, parserOptions: { projectService: true } } }, culture.configs.recommended];
 */
const plugin: Plugin = /* @__PURE__ */ createPlugin();
export default plugin;

/** The plugin's flat configs. */
export const configs: Plugin["configs"] = plugin.configs;
