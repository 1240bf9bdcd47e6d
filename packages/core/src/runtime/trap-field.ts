export interface Trap<Value> {
  get(): Value;
  set?(value: Value): void;
}

type Trapped = Record<symbol, Trap<unknown>>;

interface SharedAccessors extends Required<Trap<unknown>> {
  /** Where an object keeps its own trap. */
  readonly slot: symbol;
}

const accessorsByKey = new Map<string, SharedAccessors>();

/**
 * Makes a field of a short-lived object, such as a request or a query, an accessor. V8 keeps accessors in its old
 * generation, where closures would hold each such object until a full collection. So all objects share one pair.
 */
export function trapField<Value>(target: object, key: string, trap: Trap<Value>, enumerable = true): void {
  const shared = accessorsOf(key);
  // A second trap may lead on to the first, which therefore keeps the slot.
  const isShared = !(shared.slot in target) && Reflect.defineProperty(target, shared.slot, { value: trap });
  const { get, set } = isShared ? shared : trap;
  Reflect.defineProperty(target, key, { configurable: true, enumerable, get, set });
}

function accessorsOf(key: string): SharedAccessors {
  let shared = accessorsByKey.get(key);
  if (shared === undefined) {
    const slot = Symbol(`queryd.${key}`);
    shared = {
      slot,
      get(this: Trapped): unknown {
        return this[slot]?.get();
      },
      set(this: Trapped, value: unknown): void {
        this[slot]?.set?.(value);
      },
    };
    accessorsByKey.set(key, shared);
  }
  return shared;
}
