export type { DriverSettings } from "../comments/sqlcommenter.ts";
export { instrumentPostgres } from "./instrument-postgres.ts";
