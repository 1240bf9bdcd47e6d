import { type ParseArgsConfig, parseArgs } from "node:util";
import { messageOf } from "./failure.ts";

const COMMON = { header: { type: "string", short: "H", multiple: true } } as const;

type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<Own extends Options> = ReturnType<
  typeof parseArgs<{ options: Own & typeof COMMON; allowPositionals: true }>
>;

export function parse<const Own extends Options>(command: string, args: string[], own: Own): Parsed<Own> {
  let parsed: Parsed<Own>;
  try {
    parsed = parseArgs({ args, options: { ...own, ...COMMON }, allowPositionals: true });
  } catch (error) {
    const [firstSentence] = messageOf(error).split(/\.\s/);
    throw misuse(command, firstSentence ?? "");
  }
  // `--baseline "$UNSET"` must not read as no baseline.
  const empty = Object.entries(parsed.values).find(([, value]) => value === "");
  if (empty) throw misuse(command, `--${empty[0]} is empty`);
  if (parsed.positionals.includes("")) throw misuse(command, "an argument is empty");
  return parsed;
}

export function misuse(command: string, problem: string): Error {
  return new Error(`${problem}. See queryd ${command} --help.`);
}

/** The option's value, which must be one of the choices. */
export function choice<const Choice extends string>(option: string, value: string, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw new Error(`${option} must be one of ${choices.join(", ")}, but is "${value}"`);
}
