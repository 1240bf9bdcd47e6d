import { PrismaPg } from "@prisma/adapter-pg";
import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { createQueryd } from "queryd";
import { withDebug } from "queryd/kysely";
import { createQuerydExtension } from "queryd/prisma";
import { PrismaClient } from "../generated/prisma/client";

interface Database {
  authors: { id: number; name: string };
  posts: { id: number; title: string; likes: number; author_id: number };
}

const connection = { connectionString: process.env.DATABASE_URL };

// Next.js runs this file once for each bundle and reload. The name gives them all one instance.
const queryd = createQueryd({ name: "app" });

export const prisma = new PrismaClient({ adapter: new PrismaPg(connection) }).$extends(createQuerydExtension(queryd));

export const db = withDebug(
  new Kysely<Database>({ dialect: new PostgresDialect({ pool: new pg.Pool(connection) }) }),
  queryd,
);
