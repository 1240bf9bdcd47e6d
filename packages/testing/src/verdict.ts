import { aFunction, isAnythingAttached, isThenable, type Measurement, measure, sleep, startNow } from "@queryd/core";
import { type BlindSpotOptions, blindSpotsOf } from "./blind-spots.ts";
import { followRequests, logRequests, RequestLog } from "./requests/follow-requests.ts";

/** What came of one check. The assertions and the matchers are two ways to deliver it. */
export interface Verdict<T> {
  readonly result: T;
  readonly pass: boolean;
  /** Why it failed or, for `.not`, why it passed. */
  message(): string;
}

/** How long a server may take to finish a response of which the code under test awaited only the start. */
const RESPONSE_WAIT_MS = 2000;

const NOTHING_INSTRUMENTED =
  "queryd: no database client is instrumented, so this check would pass whatever ran. Add querydExtension, " +
  "instrumentDialect, withDebug or createDebugPlugin to the client under test, without `enabled: false`. " +
  "The ready-made debugPlugin counts only from its first query.";

/** Runs `fn` and has `judge` weigh what was seen. Where a pass would be blind it throws, so that `.not` fails too. */
export async function runUnderTest<T>(
  fn: () => T,
  { allowUnseen = false }: BlindSpotOptions,
  judge: (measurement: Measurement<unknown>) => Omit<Verdict<T>, "result">,
): Promise<Verdict<Awaited<T>>> {
  aFunction(fn, "the code under test");
  const requests = new RequestLog();
  const measurement = await measureWithRequests(fn, requests);
  const blindSpots = allowUnseen ? [] : blindSpotsOf(measurement, requests);
  // Only now, since `fn` may create its own client.
  if (!isAnythingAttached()) throw new Error([NOTHING_INSTRUMENTED, ...blindSpots].join("\n\n"));
  const { pass, message } = judge(measurement);
  if (pass && blindSpots.length > 0) throw new Error(describeBlindness(blindSpots));
  return { result: measurement.result, pass, message: () => [message(), ...blindSpots].join("\n\n") };
}

async function measureWithRequests<T>(fn: () => T, requests: RequestLog): Promise<Measurement<Awaited<T>>> {
  const stopFollowing = followRequests();
  try {
    const measurement = await measure((scope) => {
      logRequests(scope, requests);
      const result = fn();
      return isThenable(result) ? startNow(result).then((value) => afterResponses(requests, value)) : result;
    });
    return measurement as Measurement<Awaited<T>>;
  } finally {
    stopFollowing();
  }
}

/** A request's loops are judged when its response ends, which `fetch` does not wait for. */
function afterResponses<T>({ unfinished }: RequestLog, value: T): T | Promise<T> {
  if (unfinished.size === 0) return value;
  return Promise.race([Promise.all(unfinished), sleep(RESPONSE_WAIT_MS)]).then(() => value);
}

function describeBlindness(blindSpots: readonly string[]): string {
  return [
    "queryd: this check cannot pass, because it may have missed statements of the code under test.",
    ...blindSpots,
    "If none of that is the code's database work, pass { allowUnseen: true }.",
  ].join("\n\n");
}
