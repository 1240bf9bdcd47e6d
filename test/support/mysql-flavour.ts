import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { findProgram } from "./find-program.ts";

/** How to make and run a throwaway server, whose root has no password on loopback. */
interface Flavour {
  installer: string;
  installerArgs(directory: string): Promise<string[]>;
  daemon: string;
  settings: string[];
}

const mysqlBin = process.env.MYSQL_BIN;

/** `MYSQL_BIN` names the folder of MySQL's own `mysqld`, which then runs in MariaDB's place. */
export const isMySQL = Boolean(mysqlBin);

export const flavour: Flavour | undefined = mysqlBin ? mySQL(mysqlBin) : mariaDB();

function mariaDB(): Flavour | undefined {
  const [installer, daemon] = ["mariadb-install-db", "mariadbd"].map(findProgram);
  if (!installer || !daemon) return undefined;
  return {
    installer,
    installerArgs: async () => ["--auth-root-authentication-method=normal", "--skip-test-db"],
    daemon,
    settings: ["--innodb-log-file-size=8M", "--debug-no-sync"],
  };
}

function mySQL(binDirectory: string): Flavour {
  const daemon = resolve(binDirectory, "mysqld");
  if (!existsSync(daemon)) throw new Error(`MYSQL_BIN is ${binDirectory}, which has no mysqld in it`);
  const isVersion8 = execFileSync(daemon, ["--version"], { encoding: "utf8" }).includes("Ver 8.");
  return {
    installer: daemon,
    async installerArgs(directory) {
      const script = join(directory, "root.sql");
      await writeFile(
        script,
        "CREATE USER root@'127.0.0.1';\nGRANT ALL ON *.* TO root@'127.0.0.1' WITH GRANT OPTION;\n",
      );
      return ["--initialize-insecure", `--init-file=${script}`];
    },
    daemon,
    settings: [
      "--mysqlx=OFF",
      "--skip-log-bin",
      "--innodb-redo-log-capacity=8M",
      // Exact statistics, which no background thread overwrites.
      "--innodb-stats-auto-recalc=OFF",
      "--innodb-stats-persistent-sample-pages=1000",
      // The mariadb driver refuses the default method over a connection without TLS. Version 9 has no other.
      ...(isVersion8 ? ["--mysql-native-password=ON", "--authentication-policy=mysql_native_password"] : []),
    ],
  };
}
