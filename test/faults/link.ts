import { connect, type Socket } from "node:net";

export const CUTS = ["drop", "reset", "terminate"] as const;
export type Cut = (typeof CUTS)[number];

/** Decides the fate of a chunk, which is passed on if it gives true. Later chunks wait for it. */
export type Gate = (chunk: Buffer) => Promise<boolean>;

/** One connection through the proxy. */
export class Link {
  sessionId: number | undefined;
  /** The text of the last chunk from the client. */
  lastRequest = "";
  isInTransaction = false;
  /** Settles when the client has closed its side. */
  readonly closed: Promise<unknown>;
  readonly #client: Socket;
  readonly #server: Socket;
  readonly #farewell: Buffer;
  #isCut = false;
  #isSilent = false;

  constructor(client: Socket, serverPort: number, farewell: Buffer) {
    this.#client = client;
    this.#server = connect({ host: "127.0.0.1", port: serverPort, noDelay: true });
    this.#farewell = farewell;
    this.closed = new Promise((resolve) => client.once("close", resolve));
    void this.closed.then(() => this.#server.destroy());
    for (const socket of [client, this.#server]) socket.on("error", () => {});
  }

  relay(onRequest: Gate, onReply: Gate): void {
    this.#pipe(this.#client, this.#server, onRequest);
    this.#pipe(this.#server, this.#client, onReply);
  }

  cut(how: Cut): void {
    if (this.#isCut) return;
    this.#isCut = true;
    this.#server.destroy();
    if (how === "reset" && !this.#client.writableEnded) this.#client.resetAndDestroy();
    else if (how === "terminate") this.#client.end(this.#farewell);
    else this.#client.end();
  }

  /** Passes nothing more, and stays open until the client gives up. */
  silence(): void {
    this.#isSilent = true;
  }

  #pipe(from: Socket, to: Socket, gate: Gate): void {
    let last = Promise.resolve();
    const inTurn = (act: () => unknown): void => {
      last = last.then(async () => void (await act()));
    };
    const isOpen = (): boolean => !this.#isCut && !this.#isSilent;
    from.on("data", (chunk: Buffer) =>
      inTurn(async () => isOpen() && (await gate(chunk)) && isOpen() && to.write(chunk)),
    );
    from.on("end", () => inTurn(() => (isOpen() ? to.end() : from === this.#client && from.end())));
    from.on("error", () => inTurn(() => this.cut("drop")));
  }
}
