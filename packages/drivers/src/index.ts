// What the ORMs' adapters need to know of the drivers underneath them.
export { cancelOnPgClient, pgObstacle } from "./pg/cancel-request.ts";
export { fateOnPgClient } from "./pg/fate.ts";
export { PostgresJsLoan } from "./postgres/loan.ts";
