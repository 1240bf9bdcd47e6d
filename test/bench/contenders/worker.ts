// Runs a round of the workload each time that it is asked, and answers with the time of one statement.
import { answer, cpuLapUs, type Sample } from "./answer.ts";
import { ownContender } from "./create.ts";
import { POST_COUNT, STATEMENTS_PER_SCOPE } from "./workload.ts";

const { entry, contender } = await ownContender();
const { scopesPerRound, concurrentScopes = 1, statementsPerScope = STATEMENTS_PER_SCOPE } = entry;
const { distinctStatements = STATEMENTS_PER_SCOPE } = entry;
let scopeCount = 0;

async function runScopes(until: number): Promise<void> {
  while (scopeCount < until) {
    const scope = scopeCount++;
    const first = scope * statementsPerScope;
    await contender.inScope(scope, async () => {
      for (let index = first; index < first + statementsPerScope; index++) {
        await contender.query(index % distinctStatements, ((scope + index) % POST_COUNT) + 1);
      }
    });
  }
}

async function runAtOnce(scopes: number): Promise<void> {
  const until = scopeCount + scopes;
  await Promise.all(Array.from({ length: concurrentScopes }, () => runScopes(until)));
}

async function round(): Promise<Sample> {
  if (entry.leadInScopes) {
    await runAtOnce(entry.leadInScopes);
    cpuLapUs();
  }
  const start = performance.now();
  await runAtOnce(scopesPerRound);
  const count = scopesPerRound * statementsPerScope;
  return { clock: ((performance.now() - start) * 1000) / count, cpu: cpuLapUs() / count };
}

async function unrecordedCount(): Promise<number> {
  return contender.recordedCount ? scopeCount * statementsPerScope - (await contender.recordedCount()) : 0;
}

answer({ round, unrecordedCount });
