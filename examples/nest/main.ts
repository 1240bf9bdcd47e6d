// After `npm run setup`: npx tsx --tsconfig examples/nest/tsconfig.json examples/nest/main.ts
import "reflect-metadata";
import { Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { expressContext } from "queryd/http";
import { FeedController } from "./feed.controller.ts";
import { PrismaService } from "./prisma.service.ts";

@Module({ controllers: [FeedController], providers: [PrismaService] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: ["error"] });
app.use(expressContext({ serverTiming: true }));
await app.listen(0, "127.0.0.1");

// One request, whose N+1 queryd prints.
const response = await fetch(`${await app.getUrl()}/feed/8`);
console.log(await response.text());
console.log(`Server-Timing: ${response.headers.get("server-timing")}`);
await app.close();
