const { beforeEach, test } = require("node:test");
const { loopOver, seed } = require("./application.cjs");

beforeEach((_context, done) => void seed().then(() => done()));

test("loops in another file", (_context, done) => void loopOver("tags").then(() => done()));
