// pg's own `cancel` is deprecated, skips TLS and tells of no answer.
import type { EventEmitter } from "node:events";
import { Socket } from "node:net";

interface Wire extends EventEmitter {
  readonly stream: Socket;
  readonly ssl: unknown;
  readonly sslNegotiation?: string;
  connect(port: number, host: string): void;
  requestSsl(): void;
  cancel(processID: number, secretKey: number): void;
}

interface PgClient extends EventEmitter {
  readonly connection: Wire;
  readonly host: string;
  readonly port: number;
  readonly processID: number;
  readonly secretKey: number;
  end(): Promise<void>;
}

/** What keeps the statements of a pg pool or client from being cancelled safely, or `false`. */
export function pgObstacle(poolOrClient: object): string | false {
  const { Client, options } = poolOrClient as { Client?: { prototype: object }; options?: object };
  if (!("getStartupConf" in (Client?.prototype ?? poolOrClient))) return "pg-native";
  const { pipeline } = (options ?? poolOrClient) as { pipeline?: unknown };
  return pipeline ? "pg in pipeline mode, where the next statement is already at the server" : false;
}

/** Sends PostgreSQL's CancelRequest, which needs no login and no place in the pool, and which PgBouncer passes on. */
export function cancelOnPgClient(pgClient: object, over: AbortSignal): Promise<void> {
  const client = pgClient as PgClient;
  const { stream, ssl, sslNegotiation, constructor: WireClass } = client.connection;
  const { remoteAddress: host, remotePort: port } = stream;
  const isLocal = client.host.startsWith("/");
  if (!isLocal && (host === undefined || port === undefined)) throw new Error("the connection has no TCP address");

  // The name may stand for several servers. It is still what TLS checks.
  const address = host && port ? { host, port } : { path: `${client.host}/.s.PGSQL.${client.port}` };
  const socket = new Socket();
  const connect = socket.connect.bind(socket);
  socket.connect = (): Socket => connect(address);
  const wire: Wire = Reflect.construct(WireClass, [{ stream: socket, ssl, sslNegotiation }]);
  let isUnderWay = false;

  // pg sends a queued statement the moment this one ends. Corked, it stays here until the server has answered.
  stream.cork();
  // The client is held back meanwhile, past the time for which its user listens, and an unheard error ends the process.
  client.on("error", ignore);
  over.addEventListener("abort", () => {
    // The request may yet arrive, so no other statement can have this connection.
    if (isUnderWay && over.reason === "unanswered") void client.end();
    stream.uncork();
    socket.destroy();
    client.off("error", ignore);
  });

  return new Promise((resolve, reject) => {
    // The server answers by closing, and under TLS it may do that abruptly.
    wire.on("error", (error) => (isUnderWay ? resolve() : reject(error)));
    wire.on("end", resolve);
    wire.on(ssl ? "sslconnect" : "connect", () => {
      isUnderWay = true;
      wire.cancel(client.processID, client.secretKey);
    });
    if (ssl && sslNegotiation !== "direct") wire.on("connect", () => wire.requestSsl());
    wire.connect(client.port, client.host);
  });
}

function ignore(): void {}
