import { inert } from "@queryd/core";
import manifest from "../../../package.json" with { type: "json" };
import { check } from "./check/check.ts";
import { HELP } from "./help.ts";
import { messageOf } from "./io/failure.ts";
import type { Shell } from "./io/shell.ts";
import { report } from "./report.ts";
import { tail } from "./tail.ts";
import { timeline } from "./timeline.ts";

const COMMANDS = { report, timeline, tail, check };
const BAD_USAGE_OR_INPUT = 2;

const isCommand = (name: string | undefined): name is keyof typeof COMMANDS => Object.hasOwn(COMMANDS, name ?? "");
const isHelpFlag = (arg: string | undefined): boolean => arg === "--help" || arg === "-h";

/** Runs the `queryd` command and gives its exit code. It never throws: a crash would exit with 1, as a failed check does. */
export async function main(args: readonly string[], shell: Shell): Promise<number> {
  const [name, ...rest] = args;
  try {
    if (name === undefined) {
      shell.warn(HELP.queryd);
      return BAD_USAGE_OR_INPUT;
    }
    if (name === "--version" || name === "-v") shell.print(manifest.version);
    else if (name === "help" || isHelpFlag(name)) shell.print(HELP[isCommand(rest[0]) ? rest[0] : "queryd"]);
    else if (!isCommand(name)) throw new Error(`"${name}" is not a command. Use report, timeline, tail or check.`);
    else if (rest.some(isHelpFlag)) shell.print(HELP[name]);
    else return await COMMANDS[name](rest, shell);
    return 0;
  } catch (error) {
    shell.warn(`queryd: ${inert(messageOf(error))}`);
    return BAD_USAGE_OR_INPUT;
  }
}
