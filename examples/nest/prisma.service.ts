import { readFile } from "node:fs/promises";
import { PGlite } from "@electric-sql/pglite";
import { Injectable, type OnModuleDestroy, type OnModuleInit } from "@nestjs/common";
import { PrismaPGlite } from "pglite-prisma-adapter";
import { createQuerydExtension } from "queryd/prisma";
import { PrismaClient } from "../demo/generated/prisma/client.ts";

const pglite = new PGlite();

@Injectable()
export class PrismaService extends PrismaClient implements OnModuleInit, OnModuleDestroy {
  constructor() {
    super({ adapter: new PrismaPGlite(pglite) });
    // The result is not needed: the extension also hooks the client that it is given.
    this.$extends(createQuerydExtension());
  }

  async onModuleInit(): Promise<void> {
    await pglite.exec(await readFile(new URL("../demo/schema.sql", import.meta.url), "utf8"));
    await pglite.exec(`
      INSERT INTO users (email, name) SELECT n || '@example.com', 'Reader ' || n FROM generate_series(1, 8) n;
      INSERT INTO posts (title, body, author_id) SELECT 'Post ' || id, '', id FROM users`);
    await this.$connect();
  }

  async onModuleDestroy(): Promise<void> {
    await this.$disconnect();
    await pglite.close();
  }
}
