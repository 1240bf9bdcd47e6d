// An Express application whose one route runs five statements.
import type { AddressInfo } from "node:net";
import express from "express";
import { expressContext } from "queryd/http";
import { answer, cpuLapUs } from "./answer.ts";
import { ownContender } from "./create.ts";
import { POST_COUNT } from "./workload.ts";

const STATEMENTS_PER_REQUEST = 5;

const { contender } = await ownContender();
const app = express();
let requestCount = 0;
let statementCount = 0;

if (contender.recordedCount) app.use(expressContext());
app.get("/posts", async (_request, response) => {
  const id = (requestCount++ % POST_COUNT) + 1;
  const results = [];
  for (let index = 0; index < STATEMENTS_PER_REQUEST; index++) {
    results.push(await contender.query(index, id));
    statementCount++;
  }
  response.json(results);
});

async function unrecordedCount(): Promise<number> {
  return contender.recordedCount ? statementCount - (await contender.recordedCount()) : 0;
}

const server = app.listen(0, "127.0.0.1", () => {
  answer({ port: () => (server.address() as AddressInfo).port, cpuLapUs, unrecordedCount });
});
