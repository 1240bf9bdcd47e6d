// postgres.js 3 does not recover from losing a reserved connection in mid-statement.

/** A statement, or a reservation if it has `reserve`. */
interface Waiter {
  readonly reserve?: (wire: Wire) => void;
  reject(error: unknown): void;
}

/** The connection. It keeps its place in the pool, and is opened again after it closes. */
interface Wire {
  onclose?: ((error: unknown) => void) | null | undefined;
  /** Called whenever it falls idle, in place of going back to the pool. */
  reserved?: (() => void) | null;
  connect(first: Waiter): void;
  execute(statement: Waiter): unknown;
}

const TRIAL_TEXT = ["SELECT 1"];

/**
 * Watches a connection of postgres.js 3 while queryd has it. Once it is lost, nothing may be sent on it and it must not
 * be released: postgres.js would write to the missing socket from a timer, and end the process.
 */
export class PostgresJsLoan {
  isLost = false;
  #wire: Wire | undefined;
  #isOver = false;

  /** Takes the loan's first query, before that is sent. It must have no parameters. */
  watch(query: object, onWire?: (wire: object) => void): void {
    const onexecute = (wire: Wire): false => {
      if (this.#wire !== undefined) return false;
      this.#wire = wire;
      onWire?.(wire);
      wire.onclose = (): void => {
        if (this.#isOver) return;
        this.isLost = true;
        reopenCleanly(wire, query.constructor);
      };
      return false;
    };
    Object.assign(Reflect.get(query, "options"), { onexecute });
  }

  /** A socket's error comes before its close. */
  noticeFailure(error: unknown): void {
    const { code, syscall } = Object(error) as { code?: unknown; syscall?: unknown };
    this.isLost ||= syscall !== undefined || /^(?:CONNECTION_|ECONNRESET|ERR_SSL)/.test(String(code));
  }

  end(): void {
    this.#isOver = !this.isLost;
  }
}

/**
 * postgres.js keeps the server's last error across the close, and throws it at whoever opens the connection again. So a
 * statement of queryd's opens it, and the application's follows.
 */
function reopenCleanly(wire: Wire, Query: object, isFirstTry = true): void {
  const { connect } = wire;
  // A reservation that the close itself takes from the queue is forgotten by the pool. Any other stays in the queue.
  let isDequeuing = isFirstTry;
  queueMicrotask(() => {
    isDequeuing = false;
  });

  wire.connect = (next): void => {
    const trial: Waiter = Reflect.construct(Query as CallableFunction, [
      TRIAL_TEXT,
      [],
      ignore,
      null,
      { simple: true },
    ]);
    const isOwed = next.reserve === undefined || isDequeuing;
    let failure: unknown;
    trial.reject = (error): void => {
      failure = error;
    };
    wire.connect = connect;
    wire.onclose = (error): void => {
      next.reject(failure ?? error);
      reopenCleanly(wire, Query, false);
    };
    whenIdle(wire, () => {
      failure = undefined;
      // Only a whole result resets postgres.js's count of rows.
      wire.execute(trial);
      if (!isOwed) wire.onclose = null;
      else whenIdle(wire, () => handOver(wire, next));
    });
    connect(trial);
  };
}

function handOver(wire: Wire, next: Waiter): void {
  wire.onclose = null;
  if (next.reserve) next.reserve(wire);
  else wire.execute(next);
}

function whenIdle(wire: Wire, act: () => void): void {
  const once = (): void => {
    wire.reserved = null;
    act();
  };
  // Without `release`, postgres.js takes it for a transaction's, which has ended.
  wire.reserved = Object.assign(once, { release: true });
}

function ignore(): void {}
