import { resolve } from "node:path";
import { plural, projectRoot, type Snapshot } from "@queryd/core";
import { choice, misuse, parse } from "../io/arguments.ts";
import { isUrl } from "../io/dashboard-client.ts";
import { findInputs, type Input, identityOf, readMerged } from "../io/inputs.ts";
import { openOutput } from "../io/output.ts";
import type { Shell } from "../io/shell.ts";
import { asAnnotations } from "./as-github.ts";
import { asJson } from "./as-json.ts";
import { asMarkdown } from "./as-markdown.ts";
import { asText } from "./as-text.ts";
import { steadyBaselineOf } from "./baseline.ts";
import { baselineText, readBaseline } from "./baseline-file.ts";
import { changesSince, repositoryPrefix } from "./git.ts";
import { SourceComments } from "./source-comments.ts";
import { judge, SEVERITIES, type Verdict } from "./verdict.ts";

const FORMATS = {
  text: (verdict, { screen }) => asText(verdict, screen),
  github: async (verdict, shell) => asAnnotations(verdict, await repositoryPrefix(shell).catch(() => ""), shell.screen),
  json: asJson,
  markdown: asMarkdown,
} satisfies Record<string, (verdict: Verdict, shell: Shell) => string | Promise<string>>;

export async function check(args: string[], shell: Shell): Promise<number> {
  const { values, positionals } = parse("check", args, {
    baseline: { type: "string" },
    "update-baseline": { type: "boolean" },
    "fail-on": { type: "string" },
    diff: { type: "string" },
    format: { type: "string" },
  });
  const failOn = choice("--fail-on", values["fail-on"] ?? "warning", SEVERITIES);
  const format = choice("--format", values.format ?? "text", ["text", "github", "json", "markdown"]);
  if (positionals.length === 0) throw misuse("check", "check needs a snapshot file, a folder or a dashboard's URL");
  const headers = values.header ?? [];
  const inputs = await findInputs(positionals, headers, shell);
  const comments = new SourceComments(projectRoot(shell.cwd));
  if (values["update-baseline"]) return updateBaseline(values.baseline, inputs, comments, shell);

  const baselineInputs = values.baseline === undefined ? [] : await findBaseline(values.baseline, headers, shell);
  if (inputs.some(({ identity, folder }) => folder && baselineInputs.some((other) => other.identity === identity))) {
    throw new Error(
      `the baseline ${values.baseline} is in an input folder, and would count as a run. Keep it elsewhere.`,
    );
  }
  const verdict = judge(await readRun(inputs), {
    failOn,
    baseline: values.baseline === undefined ? undefined : await readBaseline(baselineInputs, values.baseline),
    comments,
    changes: values.diff === undefined ? undefined : await changesSince(values.diff, shell),
  });
  shell.print(await FORMATS[format](verdict, shell));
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

async function updateBaseline(
  name: string | undefined,
  inputs: readonly Input[],
  comments: SourceComments,
  shell: Shell,
): Promise<number> {
  if (name === undefined || isUrl(name)) throw misuse("check", "--update-baseline needs --baseline FILE");
  const output = await openOutput(name, inputs, shell);
  const run = await readRun(inputs);
  const baseline = steadyBaselineOf({ ...run, findings: run.findings.filter((finding) => !comments.ignore(finding)) });
  await output.write(baselineText(baseline));
  const { findings, routes } = baseline;
  shell.print(`The baseline accepts ${plural(findings.length, "finding")} and ${plural(routes.length, "route")}.`);
  return 0;
}
