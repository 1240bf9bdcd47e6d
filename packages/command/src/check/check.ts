import { resolve } from "node:path";
import { plural, type Snapshot } from "@queryd/core";
import { choice, misuse, parse } from "../io/arguments.ts";
import { isUrl } from "../io/dashboard-client.ts";
import { findInputs, type Input, identityOf, readMerged } from "../io/inputs.ts";
import { openOutput, toJson } from "../io/output.ts";
import type { Shell } from "../io/shell.ts";
import { baselineOf } from "./baseline.ts";
import { changesSince, repositoryPrefix } from "./git.ts";
import { printAnnotations, printVerdict } from "./print-verdict.ts";
import { judge, SEVERITIES } from "./verdict.ts";

export async function check(args: string[], shell: Shell): Promise<number> {
  const { values, positionals } = parse("check", args, {
    baseline: { type: "string" },
    "update-baseline": { type: "boolean" },
    "fail-on": { type: "string" },
    diff: { type: "string" },
    format: { type: "string" },
  });
  const failOn = choice("--fail-on", values["fail-on"] ?? "warning", SEVERITIES);
  const format = choice("--format", values.format ?? "text", ["text", "github"]);
  if (positionals.length === 0) throw misuse("check", "check needs a snapshot file, a folder or a dashboard's URL");
  const headers = values.header ?? [];
  const inputs = await findInputs(positionals, headers, shell);
  if (values["update-baseline"]) return updateBaseline(values.baseline, inputs, shell);

  const baselineInputs = values.baseline === undefined ? [] : await findBaseline(values.baseline, headers, shell);
  if (inputs.some(({ identity, folder }) => folder && baselineInputs.some((other) => other.identity === identity))) {
    throw new Error(
      `the baseline ${values.baseline} is in an input folder, and would count as a run. Keep it elsewhere.`,
    );
  }
  const verdict = judge(await readRun(inputs), {
    failOn,
    baseline: baselineInputs.length > 0 ? await readMerged(baselineInputs) : undefined,
    changes: values.diff === undefined ? undefined : await changesSince(values.diff, shell),
  });
  if (format === "text") shell.print(printVerdict(verdict, shell.screen));
  else shell.print(printAnnotations(verdict, await repositoryPrefix(shell).catch(() => ""), shell.screen));
  return verdict.passed ? 0 : 1;
}

async function readRun(inputs: readonly Input[]): Promise<Snapshot> {
  const snapshot = await readMerged(inputs);
  if (snapshot.totals.totalQueries > 0) return snapshot;
  throw new Error(
    "the snapshots hold no statement, so there is nothing to check. Is the client that the tests use instrumented?",
  );
}

async function findBaseline(name: string, headers: readonly string[], shell: Shell): Promise<Input[]> {
  if (isUrl(name) || (await identityOf(resolve(shell.cwd, name)))) return findInputs([name], headers, shell);
  throw new Error(`the baseline ${name} does not exist. To make it, run this again with --update-baseline.`);
}

async function updateBaseline(name: string | undefined, inputs: readonly Input[], shell: Shell): Promise<number> {
  if (name === undefined || isUrl(name)) throw misuse("check", "--update-baseline needs --baseline FILE");
  const output = await openOutput(name, inputs, shell);
  const baseline = baselineOf(await readRun(inputs));
  await output.write(toJson(baseline));
  const { findings, routes } = baseline;
  shell.print(`The baseline accepts ${plural(findings.length, "finding")} and ${plural(routes.length, "route")}.`);
  return 0;
}
