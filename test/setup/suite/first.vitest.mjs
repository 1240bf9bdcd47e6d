import { createRequire } from "node:module";
import * as vitest from "vitest";

const require = createRequire(import.meta.url);
const concurrently = (name, define) => vitest.describe(name, () => define(vitest.test.concurrent));
require("./cases.cjs")({ ...vitest, concurrently });
