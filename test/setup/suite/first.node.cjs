const { after, afterEach, before, beforeEach, describe, test } = require("node:test");

const concurrently = (name, define) => describe(name, { concurrency: true }, () => define(test));
require("./cases.cjs")({ describe, concurrently, test, beforeAll: before, beforeEach, afterEach, afterAll: after });
