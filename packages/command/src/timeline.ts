import { plural, printTimeline, type ScopeReport, toTraceEvents } from "@queryd/core";
import { choice, misuse, parse } from "./io/arguments.ts";
import { findInputs } from "./io/inputs.ts";
import { openOutput, toJson } from "./io/output.ts";
import type { Shell } from "./io/shell.ts";

const SUGGESTED_IDS = 3;

export async function timeline(args: string[], shell: Shell): Promise<number> {
  const { values, positionals } = parse("timeline", args, {
    format: { type: "string" },
    output: { type: "string", short: "o" },
  });
  const implied = /\.json$/i.test(values.output ?? "") ? "trace" : "text";
  const format = choice("--format", values.format ?? implied, ["text", "trace"]);
  const id = positionals.pop();
  if (id === undefined || positionals.length === 0)
    throw misuse("timeline", "timeline needs an input and a request id");

  const inputs = await findInputs(positionals, values.header ?? [], shell);
  const output = await openOutput(values.output, inputs, shell);
  const matches: ScopeReport[] = [];
  const otherIds = new Set<string>();
  // Each input is searched by itself, as a merge keeps only some of their requests.
  for (const input of inputs) {
    for (const scope of (await input.read()).scopes) {
      const otherId = scope.requestId ?? scope.name;
      if (scope.requestId === id || scope.name === id) matches.push(scope);
      else if (otherId !== undefined && otherIds.size < SUGGESTED_IDS) otherIds.add(otherId);
    }
  }
  if (matches.length === 0) {
    const kept = otherIds.size > 0 ? `, such as ${[...otherIds].join(", ")}` : "; these inputs have none with an id";
    throw new Error(`found no request "${id}". A snapshot keeps only the latest, slowest and faulty requests${kept}.`);
  }

  // An inner scope has its request's id too, and is part of the longer one.
  const [longest] = matches.sort((a, b) => b.durationMs - a.durationMs) as [ScopeReport];
  if (matches.length > 1) shell.warn(`queryd: ${plural(matches.length, "scope")} have that id; this is the longest`);
  await output.write(format === "text" ? printTimeline(longest, output.screen) : toJson(toTraceEvents(longest)));
  return 0;
}
