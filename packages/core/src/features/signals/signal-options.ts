import { aNumber, type Check, fields, isObject, refuse } from "../../validate/checks.ts";
import type { Services } from "../feature.ts";
import { SIGNALS } from "./all-signals.ts";
import type { Hooks, Signal } from "./signal.ts";

export type SignalName = keyof typeof SIGNALS;

/** For each signal: `false` to switch it off, or the options to change. */
export type SignalOptions = {
  [Name in SignalName]?: boolean | Partial<(typeof SIGNALS)[Name]["defaults"]> | undefined;
};

const signals = (): [SignalName, Signal<object>][] => Object.entries(SIGNALS) as [SignalName, Signal<object>][];

export const someSignalOptions: Check = (value, name) => {
  fields(Object.fromEntries(signals().map(([signalName, signal]) => [signalName, checkOf(signal)])))(value, name);
};

function checkOf(signal: Signal<object>): Check {
  return (value, name) => {
    if (typeof value === "boolean") return;
    if (!isObject(value)) refuse(value, name, "true, false or an object such as { threshold }");
    fields({ ...("threshold" in signal.defaults && { threshold: aNumber(0) }), ...signal.checks })(value, name);
  };
}

/** The hooks of each signal that is switched on. */
export function createSignals(options: SignalOptions, services: Services): [SignalName, Hooks][] {
  return signals().flatMap(([name, signal]): [SignalName, Hooks][] => {
    const given = options[name];
    if (given === false) return [];
    const changed = Object.entries(isObject(given) ? given : {}).filter(([, value]) => value !== undefined);
    return [[name, signal.create({ ...signal.defaults, ...Object.fromEntries(changed) }, services)]];
  });
}
