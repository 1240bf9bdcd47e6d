export type { DriverSettings } from "../comments/sqlcommenter.ts";
export { instrumentPg } from "./instrument-pg.ts";
