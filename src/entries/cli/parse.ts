import { NumberStyles } from "../../ground/enums";
import { type Call, type Options, UsageError } from "./options";
import { answerEachRow, readsPipe } from "./pipe";
import { invariantForm, isMeantAsDate, PARSED_TYPES, type ParsedType, type Reading, readStyles } from "./reading";
import { perCulture } from "./table";
import { checkType } from "./type-option";
import { isNumberType, typeNamed } from "./values";

const USAGE = "parse takes a type, if you like, and one text";

export async function parse(call: Call): Promise<string | undefined> {
  const { words, options, cultures } = call;
  if (words.length > 2) throw new UsageError(USAGE);
  const startsWithType = words.length === 2 || (words.length === 1 && typeNamed(words[0]) !== undefined);
  const texts = startsWithType ? words.slice(1) : words;
  const type = chosenType(startsWithType ? words[0] : undefined, options.type);
  const resultOf = (text: string) =>
    perCulture(cultures, (culture) => invariantForm(text, readingOf(text, type, culture, options), culture));

  if (readsPipe(call, texts)) return answerEachRow(call, 1, ({ cells }) => cells.map(resultOf).join("\t"));
  if (texts.length === 0) throw new UsageError(USAGE);
  return resultOf(texts[0]);
}

function chosenType(word: string | undefined, option: string | undefined): ParsedType | undefined {
  const [first, second] = [word, option]
    .filter((name) => name !== undefined)
    .map((name) => checkType(name, PARSED_TYPES));
  if (second && second !== first) throw new UsageError(`Got two types, ${first} and ${second}`);
  return first;
}

function readingOf(text: string, chosen: ParsedType | undefined, culture: string, options: Options): Reading {
  const formats = options.format;
  const type = chosen ?? (formats || isMeantAsDate(text, culture) ? "DateTime" : "Double");
  const styles = chosenStyles(options.styles, type);
  if (type === "TimeSpan" && styles && !formats) throw new UsageError("--styles of a TimeSpan need a --format");
  if (!isNumberType(type)) return { type, styles, formats };
  if (formats) throw new UsageError("--format is for dates and times; a number takes --styles");
  return { type, styles: styles ?? (chosen ? undefined : NumberStyles.Any) };
}

function chosenStyles(text: string | undefined, type: ParsedType): number | undefined {
  try {
    return text === undefined ? undefined : readStyles(text, type);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}
