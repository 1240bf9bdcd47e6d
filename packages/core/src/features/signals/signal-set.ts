import type { Services } from "../feature.ts";
import type { Hooks } from "./signal.ts";
import { createSignals, type SignalOptions } from "./signal-options.ts";

export interface Named<Hook> {
  readonly signal: string;
  readonly look: Hook;
  readonly covers: Hooks["covers"];
}

type Having<Name extends keyof Hooks> = readonly Named<NonNullable<Hooks[Name]>>[];
type LookName = Exclude<keyof Hooks, "covers" | "readsEventLoop">;

/** The signals that are on, by the moment at which they look. */
export type SignalSet = { readonly [Name in LookName]: Having<Name> } & { readonly readsEventLoop: boolean };

export function createSignalSet(options: SignalOptions, services: Services): SignalSet {
  const signals = createSignals(options, services);
  const having = <Name extends LookName>(name: Name): Having<Name> =>
    signals.flatMap(([signal, { [name]: look, covers }]) => (look ? [{ signal, look, covers }] : []));
  return {
    trouble: having("trouble"),
    watch: having("watch"),
    review: having("review"),
    scope: having("scope"),
    plan: having("plan"),
    connection: having("connection"),
    pool: having("pool"),
    readsEventLoop: signals.some(([, hooks]) => hooks.readsEventLoop),
  };
}
