// Finds each format that a call applies, alone or in a template, with samples of the value that takes it.
import type { TSESTree } from "@typescript-eslint/utils";
import { argumentFor, type Call, methodCall, type OurCall, ourCall } from "../reading/calls";
import { knownTexts } from "../reading/constants";
import { ownerOf } from "../reading/declarations";
import { kindOf, presentTypes, typeOf } from "../reading/types";
import type { TypedFile } from "../rule";
import { type Operand, operandAt, type Sample, samplesNamed, samplesOf } from "./samples";
import { operandOf, type TemplateUse, templateUses, verbatimOf } from "./templates";

export interface FormatUse {
  /** The expression that holds the format, or its template. */
  node: TSESTree.Node;
  /** Empty where none is given. */
  format: string;
  /** The format as a verbatim string of C# would have it. */
  verbatim: string | undefined;
  /** A format is wrong if it is so for all of these. With none, nothing is known. */
  samples: Sample[];
  operand?: Operand;
  place: "item" | "argument" | "parser";
}

const ANY_DATE = ["DateTime", "DateTimeOffset", "TimeSpan"];

/** The functions that take a format before they see a value. */
const VALUES_OF: Record<string, string[] | undefined> = {
  numberFormatter: ["number"],
  toNumberFormatOptions: ["number"],
  getIntlNumberFormat: ["number"],
  dateFormatter: ANY_DATE,
  toDateTimeFormatOptions: ["DateTime"],
  getIntlDateTimeFormat: ["DateTime"],
  parseDate: ["DateTime"],
};

const WRITERS = ["formatNumber", "formatDate", "formatValue"];

/** A provider with a `GetFormat` of its own may offer an `ICustomFormatter`, which gives any format a meaning. */
function mayFormatItself(file: TypedFile, provider: TSESTree.Node | undefined): boolean {
  const types = provider ? presentTypes(file, typeOf(file, provider)) : [];
  return (
    types.length > 0 &&
    types.every((type) => {
      const getFormat = type.getProperty("GetFormat");
      if (!getFormat) return kindOf(file, type) === "unknown";
      return !/Info$/.test(ownerOf(getFormat) ?? "");
    })
  );
}

function itemUses(file: TypedFile, use: TemplateUse): FormatUse[] {
  const { node, template, verbatim, provider } = use;
  if (typeof template === "string" || mayFormatItself(file, provider)) return [];
  return template.items.map((item, index) => {
    const operand = operandOf(file, use, item);
    return {
      node,
      format: item.formatText ?? "",
      verbatim: typeof verbatim === "object" ? verbatim.items[index]?.formatText : undefined,
      samples: operand ? samplesOf(file, operand) : [],
      operand,
      place: "item",
    };
  });
}

type Subject = Pick<FormatUse, "samples" | "operand" | "place">;

/** What the format of a call is for. Nothing for a call that takes no format of .NET's. */
function subjectOf(file: TypedFile, node: TSESTree.CallExpression, call: OurCall): Subject | undefined {
  const { name, owner } = call;
  if (owner === "Enum") return { samples: samplesNamed(["enum"]), place: "argument" };
  if (/^(Try)?ParseExact$/.test(name)) return { samples: samplesNamed([owner]), place: "parser" };
  const names = VALUES_OF[name];
  if (names) return { samples: samplesNamed(names), place: name === "parseDate" ? "parser" : "argument" };
  if (name === "formatValue" && mayFormatItself(file, argumentFor(call, "provider"))) return undefined;
  const isMethod = name === "ToString" && call.parameterNames[0] === "format";
  const value = isMethod ? methodCall(node)?.receiver : WRITERS.includes(name) && call.args[0];
  if (!value) return undefined;
  const operand = operandAt(file, value);
  const samples = samplesOf(file, operand);
  if (samples.length > 0 || name === "formatValue" || isMethod) return { samples, operand, place: "argument" };
  return { samples: samplesNamed(name === "formatNumber" ? ["number"] : ANY_DATE), place: "argument" };
}

function argumentUses(file: TypedFile, node: TSESTree.CallExpression): FormatUse[] {
  const call = ourCall(file, node);
  const argument = call && argumentFor(call, "format", "formats");
  const subject = call && argument && subjectOf(file, node, call);
  if (!subject) return [];
  return knownTexts(file, argument).map(({ node, text }) => ({
    node,
    format: text,
    verbatim: verbatimOf(file, node),
    ...subject,
  }));
}

export function formatUses(file: TypedFile, node: Call): FormatUse[] {
  const items = templateUses(file, node).flatMap((use) => itemUses(file, use));
  return node.type === "CallExpression" ? [...items, ...argumentUses(file, node)] : items;
}
