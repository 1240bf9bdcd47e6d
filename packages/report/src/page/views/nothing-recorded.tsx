import type { Snapshot } from "@queryd/core/browser";
import type { VNode } from "preact";
import { CodeBlock } from "../parts/code.tsx";
import { Notice } from "../parts/notice.tsx";

const HOOKS = `const prisma = client.$extends(createQuerydExtension(queryd)); // queryd/prisma
const db = withDebug(kysely, queryd); // queryd/kysely
const pool = instrumentPg(new Pool(), queryd); // queryd/pg`;

const SCOPES = `app.use(expressContext()); // queryd/http, or its like for Fastify, Koa or Hono
await runWithDbContext({ requestId, route }, job); // anything else`;

export function NothingRecorded({ snapshot }: { snapshot: Snapshot }): VNode {
  const { sources } = snapshot.coverage;
  return (
    <Notice title="No statements yet" isPage>
      <p>
        {sources.length > 0 && `queryd is listening to ${sources.join(", ")}. `}
        Send the application a request. If nothing comes, check that the client has the same queryd instance as this
        page:
      </p>
      <CodeBlock what="code">{HOOKS}</CodeBlock>
    </Notice>
  );
}

export function NoScopes({ title }: { title: string }): VNode {
  return (
    <Notice title={title} isPage>
      <p>A statement has a request and a route only inside a scope. Open one for each request or job:</p>
      <CodeBlock what="code">{SCOPES}</CodeBlock>
    </Notice>
  );
}
