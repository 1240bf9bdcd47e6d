// `npm run soak` runs both parts. A number of scopes after `--` selects the load, and `faults` the faults.
const [part] = process.argv.slice(2);
if (part !== "faults") await import("./watch-load.ts");
if (part === "faults" || part === undefined) await import("../../faults/soak.ts");
