import { type Execution, promiseWithStackRoom } from "@queryd/core";
import type { QueryResult } from "kysely";

type Step<Row> = IteratorResult<QueryResult<Row>>;

export interface StreamSource<Row> {
  /** Starts the stream's executions. It may throw a refusal. */
  start(): readonly Execution[];
  open(): AsyncIterable<QueryResult<Row>>;
  /** Told when the driver begins and ends its work on a chunk. */
  setFetching(isFetching: boolean): void;
}

/** Times a stream while its driver works, from the first `next`. A generator would take a frame of each error's stack. */
export class RecordedStream<Row> implements AsyncIterableIterator<QueryResult<Row>> {
  readonly #source: StreamSource<Row>;
  #chunks: AsyncIterator<QueryResult<Row>> | undefined;
  #executions: readonly Execution[] = [];
  #rowCount = 0;

  constructor(source: StreamSource<Row>) {
    this.#source = source;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Step<Row>> {
    return this.#follow(() => {
      if (this.#chunks === undefined) {
        this.#executions = this.#source.start();
        this.#chunks = this.#source.open()[Symbol.asyncIterator]();
      }
      this.#source.setFetching(true);
      return this.#chunks.next();
    });
  }

  /** The consumer stops early. */
  return(value?: unknown): Promise<Step<Row>> {
    return this.#follow(() => this.#chunks?.return?.(value) ?? { done: true, value });
  }

  #follow(advance: () => Step<Row> | Promise<Step<Row>>): Promise<Step<Row>> {
    for (const execution of this.#executions) execution.resume();
    return promiseWithStackRoom(4, advance).then(
      (step) => {
        this.#source.setFetching(false);
        if (step.done) {
          for (const execution of this.#executions) execution.succeed(this.#rowCount);
        } else {
          this.#rowCount += step.value?.rows?.length ?? 0;
          for (const execution of this.#executions) execution.pause();
        }
        return step;
      },
      (error: unknown) => {
        this.#source.setFetching(false);
        for (const execution of this.#executions) execution.fail(error);
        throw error;
      },
    );
  }
}
