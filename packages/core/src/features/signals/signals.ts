import type { Finding } from "../../records/finding.ts";
import type { Feature } from "../feature.ts";
import { SIGNALS } from "./all-signals.ts";
import { Detector } from "./detector.ts";
import type { Signal } from "./signal.ts";
import { type SignalName, type SignalOptions, someSignalOptions } from "./signal-options.ts";

export interface SignalsOption {
  /** Thresholds and off switches, such as `{ n_plus_one: { threshold: 10 }, overfetching: false }`. */
  signals?: SignalOptions | undefined;
}

export const signals: Feature<SignalsOption> = {
  checks: { signals: someSignalOptions },
  create: (options, services) => new Detector({ ...options.signals }, services),
  dependsOnSpeed: ({ signal }) => signalNamed(signal)?.dependsOnSpeed === true,
};

/** Whether only a statement that was explained can have findings of this signal. */
export function comesFromPlan({ signal }: Finding): boolean {
  return signalNamed(signal)?.fromPlan === true;
}

function signalNamed(name: string): Signal<object> | undefined {
  return Object.hasOwn(SIGNALS, name) ? (SIGNALS[name as SignalName] as Signal<object>) : undefined;
}
