const { loopOver, seed } = require("./application.cjs");

beforeEach((done) => void seed().then(() => done()));

test("loops in another file", (done) => void loopOver("tags").then(() => done()));

test.failing("still fails", () => Promise.reject(new Error("mine")));
