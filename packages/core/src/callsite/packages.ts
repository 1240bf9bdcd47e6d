/** What stands between any code and its database, or merely calls that code. A line in one of these helps nobody. */
// biome-ignore format: a word list
const PLUMBING = new RegExp(`^(?:${[
  "queryd", "\\.?prisma(?:-.+)?", "@prisma/.+", "kysely(?:-.+)?", "drizzle-orm", "typeorm", "sequelize", "@sequelize/.+", "knex",
  "objection", "@mikro-orm/.+", "pg(?:-.+)?", "postgres", "mysql2?", "mariadb", "better-sqlite3", "libsql", "@libsql/.+",
  "@electric-sql/pglite", "@neondatabase/.+", "tarn", "sequelize-pool", "retry-as-promised", "dataloader", "bluebird", "tslib",
  "rxjs", "@opentelemetry/.+", "@sentry/.+", "dd-trace", "express", "router", "fastify", "koa(?:-compose)?", "hono", "next",
  "react(?:-dom)?", "graphql", "@trpc/server", "@nestjs/core", "vitest", "@vitest/.+", "jest-.+", "mocha", "tsx",
].join("|")})$`);

/** A package that adapts another to a database, or a folder of one that every statement passes through. */
const DATA_LAYER = /(?:-adapter|[\\/](?:db|database|adapters?|connection|instrumentation|tracing))[\\/]/;

/** A dependency's adapter or patch for an ORM, in one file. */
const ORM_FILE = /[\\/](?:typeorm|prisma|kysely|drizzle|sequelize|knex)[-.][^\\/]+$/;

const PACKAGE = /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)[\\/]/;
const RUNTIME = /^(?:node|bun|ext):|^native$/;

/** The package that a file was installed with. */
export function packageOf(file: string): string | undefined {
  return PACKAGE.exec(file)?.[1]?.replace("\\", "/");
}

/** Whether a file is part of an ORM that escapes some values itself, and writes them into its SQL. */
export function isEscapingOrm(file: string): boolean {
  return /^(?:sequelize|@sequelize\/.+|@mikro-orm\/.+|typeorm)$/.test(packageOf(file) ?? "");
}

/** Whether a file is the runtime's, an ORM's, a driver's or a framework's. */
export function isPlumbing(file: string): boolean {
  return RUNTIME.test(file) || isPlumbingPackage(packageOf(file));
}

export function isPlumbingPackage(name: string | undefined): boolean {
  return name !== undefined && PLUMBING.test(name);
}

/** Whether a dependency's file only passes statements on, so that its caller says more. */
export function isDataLayer(file: string): boolean {
  return ORM_FILE.test(file) || DATA_LAYER.test(file.slice(file.lastIndexOf("node_modules")));
}
