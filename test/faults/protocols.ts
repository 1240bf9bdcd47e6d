// The little that the proxy reads of each server's wire protocol.

export type Server = "postgres" | "mariadb";

export interface Protocol {
  /** The id by which a cancel names the connection, if this reply gives it. */
  sessionId(reply: Buffer): number | undefined;
  /** The id of the connection whose statement this request cancels. */
  cancelTarget(request: Buffer): number | undefined;
  /** What the server says before it closes a connection at shutdown. */
  readonly farewell: Buffer;
}

const BACKEND_KEY_DATA = Buffer.from("K\0\0\0\x0c");
const CANCEL_REQUEST_CODE = 80877102;

function numberIn(request: Buffer, pattern: RegExp): number | undefined {
  const found = pattern.exec(request.toString("latin1"));
  return found ? Number(found[1]) : undefined;
}

function postgresError(fields: string): Buffer {
  const message = Buffer.from(`E\0\0\0\0${fields}\0`);
  message.writeInt32BE(message.length - 1, 1);
  return message;
}

export const PROTOCOLS: Record<Server, Protocol> = {
  postgres: {
    sessionId(reply) {
      const start = reply.indexOf(BACKEND_KEY_DATA);
      return start === -1 ? undefined : reply.readInt32BE(start + BACKEND_KEY_DATA.length);
    },
    cancelTarget: (request) =>
      request.length >= 16 && request.readInt32BE(4) === CANCEL_REQUEST_CODE
        ? request.readInt32BE(8)
        : numberIn(request, /pg_cancel_backend\((\d+)\)/),
    farewell: postgresError("SFATAL\0VFATAL\0C57P01\0Mterminating connection due to administrator command\0"),
  },
  mariadb: {
    // In the greeting, after the server's version.
    sessionId: (reply) => reply.readUInt32LE(reply.indexOf(0, 5) + 1),
    cancelTarget: (request) => numberIn(request, /kill query (\d+)/i),
    farewell: Buffer.alloc(0),
  },
};
