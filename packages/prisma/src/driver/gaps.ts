/** What `getSummary().coverage.gaps` says when something is out of sight. */
export const GAPS = {
  adapterAlone:
    "Prisma: instrumentAdapter alone sees no model or operation and few call sites, and a batched statement may " +
    "count in another request of the same tick. Add the extension: prisma.$extends(createQuerydExtension(queryd)).",
  alreadyConnected:
    "Prisma: the client was extended after it connected, so parameters, connections, savepoints and SET TRANSACTION " +
    "are not seen, and durations include pool wait. Call $extends before the first query, or use instrumentAdapter.",
  noAdapter:
    "Prisma: this client's driver adapter is out of reach (Accelerate, or an unknown Prisma version), so the " +
    "extension sees no statement. If the client has an adapter, wrap it in instrumentAdapter.",
  noCalls:
    "Prisma: this version dispatches calls in an unknown way, so records have no model or operation, and a " +
    "batched statement may count in another request of the same tick. Upgrade queryd.",
  noCallsites: "Prisma: this version makes its promises in an unknown way, so call sites are missing. Upgrade queryd.",
  noCommits:
    "Prisma: `onCommit` is not called for a client that was extended after it connected, whose transactions cannot be " +
    "followed. Call $extends before the first query, or `await prisma.$disconnect()` once after it, or use instrumentAdapter.",
  noPlans:
    "Prisma: `explain` cannot reach the connection or parameters of a client that was extended after it connected. " +
    "Call $extends before the first query, or `await prisma.$disconnect()` once after it, or use instrumentAdapter.",
  poolWait:
    "Prisma: this driver adapter does not show when a statement gets its connection, so durations outside " +
    "transactions include that wait. @prisma/adapter-pg does show it.",
  replicas:
    "Prisma: this client's read replicas are out of reach, so the reads that go to them are not recorded. Extend each " +
    "replica too: replica.$extends(createQuerydExtension(queryd)).",
  sqlServer: "Prisma: SQL Server is not a supported dialect. Its statements are normalised by SQLite's rules.",
  rawTransaction:
    "Prisma: a raw BEGIN was sent to a pool that does not show which connection runs a statement, so `onCommit` is no " +
    "longer called for writes outside $transaction. Use $transaction, which keeps to one connection.",
} as const;
