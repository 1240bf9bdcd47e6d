/** An object on which others may keep state that it knows nothing of. */
export interface SlotHolder {
  readonly states: unknown[];
}

/** One place in each holder's states. An index is far cheaper than a `WeakMap`, and lets short-lived holders die young. */
export class Slot<State> {
  readonly #index: number;

  constructor(index: number) {
    this.#index = index;
  }

  of({ states }: SlotHolder): State | undefined {
    return this.#index < states.length ? (states[this.#index] as State | undefined) : undefined;
  }

  set<Given extends State | undefined>({ states }: SlotHolder, state: Given): Given {
    states[this.#index] = state;
    return state;
  }
}

/** Hands out the slots of one kind of holder. */
export class Slots {
  #count = 0;

  next<State>(): Slot<State> {
    return new Slot(this.#count++);
  }
}
