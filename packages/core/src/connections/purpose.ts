import type { Statement } from "../statement/statement.ts";

/** What a statement does to the session state for which an application keeps a connection out of its pool. */
type Effect = "listen" | "unlistenAll" | "lock" | "unlock" | "unlockAll" | "none";

const PATTERNS: readonly (readonly [Effect, RegExp])[] = [
  ["listen", /(?:^|; ?)LISTEN\b/i],
  ["unlistenAll", /^UNLISTEN \*/i],
  ["lock", /\b(?:pg_(?:try_)?advisory_lock(?:_shared)?|get_lock)"? ?\(/i],
  ["unlock", /\b(?:pg_advisory_unlock(?:_shared)?|release_lock)"? ?\(/i],
  ["unlockAll", /\b(?:pg_advisory_unlock_all|release_all_locks)"? ?\(/i],
];

const effects = new WeakMap<Statement, Effect>();

/** Whether a held connection has a use while it sends nothing: it listens, or it owns an advisory lock. */
export class Purpose {
  #listens = false;
  #lockCount = 0;
  /** Most connections are taken for one statement, which then need never be read. */
  #unread: Statement | undefined;

  get exists(): boolean {
    this.#catchUp();
    return this.#listens || this.#lockCount > 0;
  }

  follow(statement: Statement): void {
    this.#catchUp();
    this.#unread = statement;
  }

  forget(): void {
    this.#unread = undefined;
    this.#listens = false;
    this.#lockCount = 0;
  }

  #catchUp(): void {
    if (this.#unread === undefined) return;
    const effect = effectOf(this.#unread);
    this.#unread = undefined;
    if (effect === "listen" || effect === "unlistenAll") this.#listens = effect === "listen";
    else if (effect === "lock") this.#lockCount++;
    else if (effect === "unlock" && this.#lockCount > 0) this.#lockCount--;
    else if (effect === "unlockAll") this.#lockCount = 0;
  }
}

function effectOf(statement: Statement): Effect {
  let effect = effects.get(statement);
  if (effect === undefined) {
    effect = PATTERNS.find(([, pattern]) => pattern.test(statement.sql))?.[0] ?? "none";
    effects.set(statement, effect);
  }
  return effect;
}
