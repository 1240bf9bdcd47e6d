import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import ts from "typescript";
import { beforeAll, describe, expect, it } from "vitest";
import { entryPoints, lazyParts } from "../../entry-points.ts";
import manifest from "../../package.json" with { type: "json" };
import { checkoutRoot, run } from "../support/checkout.ts";
import { pack } from "./npm.ts";
import { publicApi } from "./public-api.ts";

const DECLARATION = /\.d\.c?ts$/;

const inDist = (file: string) => join(checkoutRoot, "dist", file);
const read = (file: string) => readFileSync(inDist(file), "utf8");
const specifierOf = (entry: string) => (entry === "index" ? "queryd" : `queryd/${entry}`);

/** The files of dist/ that a file reaches through its imports, and the packages that those import. */
function importGraph(start: string) {
  const files = new Set([start]);
  const packages = new Set<string>();
  for (const file of files) {
    for (const { fileName } of ts.preProcessFile(read(file), true, true).importedFiles) {
      if (fileName.startsWith("./")) {
        files.add(DECLARATION.test(file) ? fileName.slice(2).replace(/\.(c?)js$/, ".d.$1ts") : fileName.slice(2));
      } else if (!isBuiltin(fileName)) {
        packages.add(fileName.split("/", fileName.startsWith("@") ? 2 : 1).join("/"));
      }
    }
  }
  return { files: [...files], packages: [...packages] };
}

let packed: Awaited<ReturnType<typeof pack>>;
let declarations: ts.Program;

beforeAll(async () => {
  packed = await pack();
  const files = packed.files.filter((file) => DECLARATION.test(file)).map((file) => join(checkoutRoot, file));
  declarations = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, strict: true, types: ["node"] });
});

describe("the tarball", () => {
  it("holds the build, the monitoring files, the licence and the README, and nothing else", () => {
    const expected = /^(dist\/[\w-]+\.(c?js|d\.c?ts)|monitoring\/[\w.-]+|package\.json|LICENSE|README\.md)$/;
    expect(packed.files.filter((file) => !expected.test(file))).toEqual([]);
    expect(packed.files).toEqual(
      expect.arrayContaining(["monitoring/alerts.yml", "monitoring/grafana-dashboard.json"]),
    );
  });

  it("gives publint nothing to warn of", async () => {
    const tarball = new Uint8Array(readFileSync(packed.tarball)).buffer;
    const { messages, pkg } = await publint({ pack: { tarball }, strict: true });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  it("has types that resolve in every module mode, by attw", async () => {
    const { stdout } = await run(join(checkoutRoot, "test/node_modules/.bin/attw"), [packed.tarball]);
    expect(stdout).toContain("No problems found");
  }, 120_000);

  it("has the same entry points in its manifest, its build and the pinned API", () => {
    const built = Object.keys(entryPoints).sort();
    const exported = Object.keys(manifest.exports).filter((path) => path !== "./package.json");
    expect(exported.map((path) => path.slice(2) || "index").sort()).toEqual(built);
    expect(Object.keys(publicApi).sort()).toEqual(built);
  });

  it("has declarations that compile, and hold no `any`", () => {
    const problems: string[] = [];
    for (const name of declarations.getRootFileNames()) {
      const file = declarations.getSourceFile(name) as ts.SourceFile;
      const visit = (node: ts.Node) => {
        if (node.kind === ts.SyntaxKind.AnyKeyword) {
          problems.push(`${name}:${file.getLineAndCharacterOfPosition(node.end).line + 1}: any`);
        }
        ts.forEachChild(node, visit);
      };
      visit(file);
      for (const { messageText } of declarations.getSemanticDiagnostics(file)) {
        problems.push(`${name}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
      }
    }
    expect(problems).toEqual([]);
  });

  it.each([
    ["js", "function createQueryd("],
    ["cjs", "function createQueryd("],
    ["d.ts", "interface QueryRecord "],
    ["d.cts", "interface QueryRecord "],
  ])("has one copy of the core among its .%s files", (extension, definition) => {
    const reached = Object.keys(entryPoints).flatMap((entry) => importGraph(`${entry}.${extension}`).files);
    expect([...new Set(reached)].filter((file) => read(file).includes(definition))).toHaveLength(1);
  });

  it.each(["js", "cjs"])(
    "has the core in one .%s chunk and its lazy parts, named as call-site capture expects",
    (extension) => {
      const [, ...chunks] = importGraph(`index.${extension}`).files;
      const lazy = ["loader", ...Object.keys(lazyParts)].map((part) => `queryd-${basename(part)}.cjs`);
      expect(chunks).toEqual([expect.stringMatching(/^queryd-/), ...lazy]);
      for (const name of publicApi.index?.values ?? []) expect(read(chunks[0] ?? "")).toContain(`function ${name}(`);
    },
  );
});

describe.each(Object.entries(publicApi))("the %s entry point", (entry, { values, types, peers }) => {
  it.each([
    ["import", `await import("${specifierOf(entry)}")`],
    ["require", `require("${specifierOf(entry)}")`],
  ])("gives `%s` exactly the pinned values", async (loader, expression) => {
    const inputType = `--input-type=${loader === "import" ? "module" : "commonjs"}`;
    const script = `console.log(JSON.stringify(Object.keys(${expression})))`;
    const { stdout } = await run(process.execPath, [inputType, "--eval", script]);
    expect(JSON.parse(stdout).sort()).toEqual(values.toSorted());
  });

  it.each(["d.ts", "d.cts"])("declares exactly the pinned values and types in its .%s", (extension) => {
    const checker = declarations.getTypeChecker();
    const file = declarations.getSourceFile(inDist(`${entry}.${extension}`)) as ts.SourceFile;
    const names = checker.getExportsOfModule(checker.getSymbolAtLocation(file) as ts.Symbol).map(({ name }) => name);
    expect(names.sort()).toEqual([...values, ...types].sort());
  });

  it.each(["js", "cjs", "d.ts", "d.cts"])("imports no package but its own peers in its .%s", (extension) => {
    expect(importGraph(`${entry}.${extension}`).packages.filter((name) => !peers.includes(name))).toEqual([]);
  });
});
