import type { Execution } from "../../capture/execution.ts";
import type { LiveData } from "../../capture/live-data.ts";
import type { Observation } from "../../findings/observation.ts";
import { subjectOf } from "../../loops/describe-loop.ts";
import type { Statement } from "../../statement/statement.ts";
import { count } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { digestOf } from "./evidence/digest.ts";
import { isAboutRows } from "./evidence/tables.ts";
import type { Inspector, Signal } from "./signal.ts";

/** Past this many texts of one statement, only one in `SAMPLE_EVERY` is read. */
const TEXTS_READ_IN_FULL = 200;
const SAMPLE_EVERY = 64;
const MAX_LINES = 20;
/** Texts with no known line may be constants on many lines, so it takes this many times more. */
const UNPLACED_MULTIPLE = 10;
const QUOTED_NAME = /"[^"]*"|`[^`]*`/g;
/** In normalised SQL, where keywords are in upper case. A function or a type is no name. */
const BARE_NAME = /(?<![\w:])[a-z_]\w*(?![\w(])/;
const ALIASED_TABLE = /\bFROM (?:""\.)?"" AS ""/;

/** Values written into the SQL text. `threshold` is the fewest different sets of them, from one line, that count. */
export const inlineLiterals: Signal = {
  defaults: { threshold: 5 },
  checks: { threshold: aNumber(2, 100) },
  create: ({ threshold }) => ({
    watch: (statement) => (statement.hasLiterals && isAboutRows(statement) ? inspector(threshold) : undefined),
  }),
};

function inspector(threshold: number): Inspector {
  const seen = new WeakSet<Statement>();
  const digestsByLine = new Map<string, Set<number>>();
  let firstDigest: number | undefined;
  let textCount = 0;
  let isThroughOrm = false;

  const inspect: Inspector = (execution, live) => {
    // The literals in a model's statement are the ORM's own.
    if (execution.model !== undefined || seen.has(execution.statement)) return undefined;
    if (++textCount > TEXTS_READ_IN_FULL && textCount % SAMPLE_EVERY !== 0) return undefined;
    seen.add(execution.statement);
    isThroughOrm ||= (live.stack ?? execution.mark)?.isThroughEscapingOrm === true;
    if (isGenerated(execution.statement, isThroughOrm)) return undefined;
    const digest = digestOfLiterals(execution, live);
    if (digest === undefined || digest === firstDigest) return undefined;
    if (firstDigest === undefined) firstDigest = digest;
    else execution.locate();

    const { callsite } = execution;
    const line = callsite ? `${callsite.line} ${callsite.file}` : "";
    const digests = digestsByLine.get(line) ?? new Set();
    if (digestsByLine.size < MAX_LINES) digestsByLine.set(line, digests);
    const needed = callsite ? threshold : threshold * UNPLACED_MULTIPLE;
    if (digests.size < needed) digests.add(digest);
    return digests.size < needed ? undefined : observe(execution, digests.size, isThroughOrm);
  };
  // Only another text can be news.
  inspect.restRuns = Number.POSITIVE_INFINITY;
  return inspect;
}

/** An ORM quotes every name. With no stack to show that one sent it, the text must also alias its table as ORMs do. */
function isGenerated({ sql }: Statement, isThroughOrm: boolean): boolean {
  const unquoted = sql.replace(QUOTED_NAME, '""').replace("/* truncated */", "");
  return !BARE_NAME.test(unquoted) && (isThroughOrm || ALIASED_TABLE.test(unquoted));
}

/** Texts that differ only in comments, in LIMIT and OFFSET, or in the length of a list of placeholders are equal here. */
function digestOfLiterals(execution: Execution, { text }: LiveData): number | undefined {
  const literals = execution
    .outline(text)
    ?.terms.filter(({ role }) => role === "filter" || role === "set" || role === "insert")
    .flatMap(({ slots }) => slots)
    .flatMap((slot) => (typeof slot === "number" ? [] : text.slice(slot.start, slot.end)));
  return literals?.length ? digestOf([...new Set(literals)]) : undefined;
}

function observe(execution: Execution, textCount: number, isThroughOrm: boolean): Observation {
  return {
    severity: "warning",
    message: `Inline literals: a query on ${subjectOf(execution)} was sent as ${count(textCount)} or more different texts, with its values written into the SQL`,
    fix: {
      summary: isThroughOrm
        ? "Pass the values as bound parameters, so that the statement can be prepared once. Any that your own code joins into the SQL also invite injection."
        : "Pass the values as parameters. Values joined into SQL invite injection, and no prepared statement can be reused.",
    },
    lostMs: 0,
  };
}
