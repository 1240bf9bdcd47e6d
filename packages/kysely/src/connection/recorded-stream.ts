import { promiseWithStackRoom, type Sending } from "@queryd/core";
import type { QueryResult } from "kysely";

type Step<Row> = IteratorResult<QueryResult<Row>>;

export interface StreamSource<Row> {
  /** Starts the stream's statement. It may throw a refusal. */
  start(): Sending | undefined;
  open(): AsyncIterable<QueryResult<Row>>;
  /** Told when the driver begins and ends its work on a chunk. */
  setFetching(isFetching: boolean): void;
}

/** Times a stream while its driver works, from the first `next`. A generator would take a frame of each error's stack. */
export class RecordedStream<Row> implements AsyncIterableIterator<QueryResult<Row>> {
  readonly #source: StreamSource<Row>;
  #chunks: AsyncIterator<QueryResult<Row>> | undefined;
  #sending: Sending | undefined;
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
        this.#sending = this.#source.start();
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
    this.#sending?.resume();
    return promiseWithStackRoom(4, advance).then(
      (step) => {
        this.#source.setFetching(false);
        if (step.done) {
          this.#sending?.succeed(this.#rowCount);
        } else {
          this.#rowCount += step.value?.rows?.length ?? 0;
          this.#sending?.pause();
        }
        return step;
      },
      (error: unknown) => {
        this.#source.setFetching(false);
        this.#sending?.fail(error);
        throw error;
      },
    );
  }
}
