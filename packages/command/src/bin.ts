#!/usr/bin/env node
import { screenOf } from "@queryd/core";
import { main } from "./main.ts";

const { stdout, stderr, env } = process;
const readerLeft = new AbortController();

// `queryd check | head` closes the pipe early. That is no fault, and must not change the verdict.
stdout.on("error", (error: NodeJS.ErrnoException) => {
  readerLeft.abort();
  if (error.code === "EPIPE") return;
  stderr.write(`queryd: cannot write the output: ${error.message}\n`);
  process.exit(2);
});
stderr.on("error", () => {});

void main(process.argv.slice(2), {
  cwd: process.cwd(),
  env,
  screen: screenOf(stdout, stdout.isTTY === true),
  signal: readerLeft.signal,
  print: (text) => stdout.write(`${text}\n`),
  warn: (text) => stderr.write(`${text}\n`),
}).then((code) => {
  process.exitCode = code;
});
