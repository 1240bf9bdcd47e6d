import { extname } from "node:path";
import { printFindings, printSummary, type Screen, type Snapshot } from "@queryd/core";
import { renderReport } from "@queryd/report";
import { CSV_TABLES, toCsv } from "./csv.ts";
import { choice, misuse, parse } from "./io/arguments.ts";
import { findInputs, readMerged } from "./io/inputs.ts";
import { openOutput, toJson } from "./io/output.ts";
import type { Shell } from "./io/shell.ts";

const FORMATS = ["text", "html", "json", "csv"] as const;
const FORMAT_OF_EXTENSION: Record<string, string> = { ".html": "html", ".htm": "html", ".json": "json", ".csv": "csv" };

export async function report(args: string[], shell: Shell): Promise<number> {
  const { values, positionals } = parse("report", args, {
    format: { type: "string" },
    table: { type: "string" },
    output: { type: "string", short: "o" },
  });
  const implied = FORMAT_OF_EXTENSION[extname(values.output ?? "").toLowerCase()] ?? (values.table ? "csv" : "text");
  const format = choice("--format", values.format ?? implied, FORMATS);
  const table = choice("--table", values.table ?? "statements", CSV_TABLES);
  if (values.table && format !== "csv") throw misuse("report", "--table is only for CSV");
  if (positionals.length === 0) throw misuse("report", "report needs a snapshot file, a folder or a dashboard's URL");

  const inputs = await findInputs(positionals, values.header ?? [], shell);
  const output = await openOutput(values.output, inputs, shell);
  const snapshot = await readMerged(inputs);
  const writers = {
    text: () => summaryOf(snapshot, output.screen),
    html: () => renderReport(snapshot),
    json: () => toJson(snapshot),
    csv: () => toCsv(snapshot, table),
  };
  await output.write(writers[format]());
  return 0;
}

function summaryOf({ totals, statements, routes, coverage, findings }: Snapshot, screen: Screen): string {
  return `${printSummary({ ...totals, statements, routes, coverage }, screen)}\n\n${printFindings(findings, screen)}`;
}
