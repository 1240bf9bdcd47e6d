import { randomBytes } from "node:crypto";
import mysql from "mysql2/promise";
import { serverForFile } from "./file-server.ts";
import { REMEDY, startMariaDB } from "./mariadb-server.ts";
import { flavour, isMySQL } from "./mysql-flavour.ts";
import { describeWhen } from "./prerequisite.ts";

export interface MariaDatabase {
  url: string;
  config: { host: string; port: number; user: string; password: string; database: string };
  /** Runs set-up or checking SQL, which may hold several statements. */
  query<Row = Record<string, unknown>>(sql: string, params?: unknown[]): Promise<Row[]>;
  drop(): Promise<void>;
}

export const describeMariaDB = describeWhen(flavour !== undefined, REMEDY);

const server = serverForFile(startMariaDB);

export async function createMariaDatabase(): Promise<MariaDatabase> {
  const address = { host: "127.0.0.1", port: (await server()).port };
  const name = `test_${randomBytes(6).toString("hex")}`;
  const password = randomBytes(12).toString("hex");
  const connection = await mysql.createConnection({ ...address, user: "root", multipleStatements: true });
  await connection.query(`
    CREATE DATABASE ${name} CHARACTER SET utf8mb4;
    CREATE USER ${name}@'127.0.0.1' IDENTIFIED BY '${password}';
    GRANT ALL ON *.* TO ${name}@'127.0.0.1';
    USE ${name}`);

  // Without TLS, signing in to MySQL 9 takes the server's key. This server is the test's own, on loopback.
  const keyed = isMySQL ? { allowPublicKeyRetrieval: true } : {};
  return {
    url: `mysql://${name}:${password}@${address.host}:${address.port}/${name}${isMySQL ? "?allowPublicKeyRetrieval=true" : ""}`,
    config: { ...address, ...keyed, user: name, password, database: name },
    async query<Row>(sql: string, params?: unknown[]): Promise<Row[]> {
      const [rows] = await connection.query(sql, params);
      return Array.isArray(rows) ? (rows as Row[]) : [];
    },
    async drop() {
      await connection.query(`DROP DATABASE ${name}`);
      await connection.end();
    },
  };
}
