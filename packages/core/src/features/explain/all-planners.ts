import type { Planner } from "../../plans/planner.ts";
import type { Dialect } from "../../records/dialect.ts";
import { mysqlPlanner } from "./planners/mysql/mysql-planner.ts";
import { postgresPlanner } from "./planners/postgres/postgres-planner.ts";
import { sqlitePlanner } from "./planners/sqlite/sqlite-planner.ts";

export const PLANNERS: Record<Dialect, Planner> = {
  postgres: postgresPlanner,
  mysql: mysqlPlanner,
  sqlite: sqlitePlanner,
};
