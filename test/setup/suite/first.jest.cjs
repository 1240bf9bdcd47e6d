const concurrently = (name, define) => describe(name, () => define(test.concurrent));
require("./cases.cjs")({ describe, concurrently, test, beforeAll, beforeEach, afterEach, afterAll });
