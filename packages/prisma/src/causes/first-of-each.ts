import type { Dialect } from "@queryd/core";

/** How to read the first few rows of many lists. Prisma's own calls would load each list whole. */
export function firstOfEach(dialect: Dialect): string {
  const way = dialect === "postgres" ? "a LATERAL join to the keys" : "UNION ALL between a subquery for each key";
  return `To read the first rows of many lists at once, send one $queryRaw with ${way}, so that each has its own LIMIT.`;
}
