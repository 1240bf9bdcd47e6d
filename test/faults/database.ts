import mysql from "mysql2/promise";
import pg from "pg";
import type { Row } from "./clients.ts";
import type { Server } from "./protocols.ts";

export interface Address {
  readonly host: string;
  readonly port: number;
  readonly user: string;
  readonly database: string;
}

export interface Database {
  readonly address: Address;
  /** Goes straight to the server, past the proxy. */
  query(text: string): Promise<Row[]>;
  drop(): Promise<void>;
}

export const ITEM_COUNT = 5;

const TABLES = [
  "CREATE TABLE items (id int PRIMARY KEY, name varchar(20))",
  `INSERT INTO items VALUES ${Array.from({ length: ITEM_COUNT }, (_, id) => `(${id}, 'item ${id}')`)}`,
  "CREATE TABLE limited (id int)",
  "INSERT INTO limited VALUES (1)",
  "CREATE TABLE entries (token int)",
  "CREATE TABLE drafts (id int)",
];

async function connect(server: Server, address: Address) {
  if (server === "mariadb") {
    const connection = await mysql.createConnection(address);
    return { query: async (text: string) => (await connection.query(text))[0] as Row[], end: () => connection.end() };
  }
  const client = new pg.Client(address);
  // A lost connection also rejects the next query, which is where a test should see it.
  await client.on("error", () => {}).connect();
  return { query: async (text: string): Promise<Row[]> => (await client.query(text)).rows, end: () => client.end() };
}

export async function createDatabase(server: Server, port: number): Promise<Database> {
  const [user, home] = server === "postgres" ? ["postgres", "postgres"] : ["root", "mysql"];
  const address = { host: "127.0.0.1", port, user, database: `faults_${process.pid}_${Date.now()}` };
  const admin = await connect(server, { ...address, database: home });
  await admin.query(`CREATE DATABASE ${address.database}`);
  const { query, end } = await connect(server, address);
  for (const statement of TABLES) await query(statement);
  return {
    address,
    query,
    async drop() {
      await end();
      await admin.query(`DROP DATABASE ${address.database} ${server === "postgres" ? "WITH (FORCE)" : ""}`);
      await admin.end();
    },
  };
}
