import { parseArgs } from "node:util";

const BENCHMARKS = ["cost", "sql", "growth", "express", "imports", "memory", "report"];

/** The benchmarks that can run any build on any Node, and the parts of each that can be chosen. */
const PARTS: Record<string, string[]> = {
  cost: ["core", "kysely", "prisma", "sustained", "pg"],
  express: ["prisma", "kysely"],
  imports: ["core", "prisma", "kysely", "pg"],
};

const FLAGS = {
  against: { type: "string" },
  node: { type: "string" },
  profile: { type: "string" },
  quick: { type: "boolean" },
} as const;

export const USAGE = `npm run bench -- [benchmark...] [part...] [--quick] [--against <git ref>] [--node <major>] [--profile <hook>]
  benchmarks  ${BENCHMARKS.join(", ")}
${Object.entries(PARTS)
  .map(([name, parts]) => `  ${name.padEnd(12)}${parts.join(", ")}`)
  .join("\n")}`;

export interface Arguments {
  benchmarks: string[];
  /** Empty for all of them. */
  parts: string[];
  isQuick: boolean;
  againstRef: string | undefined;
  nodeMajor: number | undefined;
  profiledHook: string | undefined;
}

export function readArguments(args: string[] = process.argv.slice(2)): Arguments {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const { against, node, profile, quick = false } = values;
  const words = [...new Set(positionals)];
  const named = words.filter((word) => BENCHMARKS.includes(word));
  const parts = words.filter((word) => !BENCHMARKS.includes(word));
  const unknown = parts.find((part) => !Object.values(PARTS).flat().includes(part));
  if (unknown !== undefined) throw new Error(`There is no benchmark or part "${unknown}".`);
  if (node !== undefined && !/^[2-9]\d$/.test(node)) {
    throw new Error(`--node takes a major version of 20 or later, not "${node}".`);
  }
  if (against === "") throw new Error("--against needs a git ref.");

  const flag = (["against", "node", "profile"] as const).find((name) => values[name] !== undefined);
  const unfit = flag && named.find((name) => !(name in PARTS));
  if (unfit) throw new Error(`--${flag} does not apply to "${unfit}".`);

  const hasPart = (name: string, part: string): boolean => PARTS[name]?.includes(part) === true;
  const implied = (flag || parts.length > 0 ? Object.keys(PARTS) : BENCHMARKS).filter(
    (name) => parts.length === 0 || parts.some((part) => hasPart(name, part)),
  );
  const benchmarks = named.length > 0 ? named : implied;
  const stray = parts.find((part) => !benchmarks.some((name) => hasPart(name, part)));
  if (stray) throw new Error(`"${stray}" is no part of ${benchmarks.join(" or ")}.`);
  const empty = benchmarks.find((name) => name in PARTS && !implied.includes(name));
  if (empty) throw new Error(`"${empty}" has no part ${parts.join(" or ")}.`);

  if (profile !== undefined) {
    if (against !== undefined) throw new Error("--profile and --against cannot be used together.");
    if (benchmarks.length !== 1 || parts.length !== 1 || benchmarks[0] === "imports") {
      throw new Error("--profile needs cost or express, and one part, as in: cost kysely --profile dialect");
    }
  }
  const nodeMajor = node === undefined ? undefined : Number(node);
  return { benchmarks, parts, isQuick: quick, againstRef: against, nodeMajor, profiledHook: profile };
}
