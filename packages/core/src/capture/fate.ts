/** What the server did in the end with a statement that its client gave up on. */
export type LateAnswer = "succeeded" | "failed" | "lost";

/**
 * What became of a statement whose caller got an error.
 * - `failed`: the error is the whole story.
 * - `unsent`: the client gave up on it while it was still in a queue.
 * - `running`: the client gave up on it. The server goes on, and its answer will not be seen.
 * - `lost`: the connection went first. The server may have finished it, or may yet.
 * - A promise: as `running`, but the adapter is listening for the answer.
 */
export type Fate = "failed" | "unsent" | "running" | "lost" | Promise<LateAnswer>;

// pg's own errors have no code. The numbers are the MariaDB connector's, for a closed and a silent socket.
const GIVEN_UP = /^(?:Query read timeout|PROTOCOL_SEQUENCE_TIMEOUT)$/;
const LOST = new RegExp(
  "^(?:Connection terminated(?: unexpectedly)?|ECONNRESET|EPIPE|ETIMEDOUT|PROTOCOL_CONNECTION_LOST|" +
    "CONNECTION_(?:CLOSED|DESTROYED)|45009|45026|ER_SOCKET_(?:UNEXPECTED_CLOSE|TIMEOUT))$",
);

/** The fate of a statement, as far as its error tells. It never throws. */
export function fateOf(error: unknown): "failed" | "running" | "lost" {
  try {
    const { code, message } = Object(error) as { code?: unknown; message?: unknown };
    const label = String(code ?? message);
    if (GIVEN_UP.test(label)) return "running";
    return LOST.test(label) ? "lost" : "failed";
  } catch {
    return "failed";
  }
}
