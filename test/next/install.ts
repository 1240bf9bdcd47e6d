import { cpSync, existsSync, mkdirSync, realpathSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { npmInstall, pack, scratch } from "../package/npm.ts";
import { checkoutRoot } from "../support/checkout.ts";

/** Copies the example out of the checkout, adds the routes in probes/, and installs Next.js and the packed package. */
export async function installExample(): Promise<string> {
  const directory = process.env.NEXT_INSTALL ?? join(scratch, "next");
  mkdirSync(directory, { recursive: true });
  rmSync(join(directory, ".next"), { recursive: true, force: true });
  const filter = (path: string): boolean => !["node_modules", ".next"].includes(basename(path));
  cpSync(join(checkoutRoot, "examples/next"), directory, { recursive: true, filter });
  cpSync(join(import.meta.dirname, "probes"), directory, { recursive: true });
  if (!existsSync(join(directory, "node_modules/queryd")))
    await npmInstall(directory, ["--ignore-scripts", (await pack()).tarball]);
  return realpathSync(directory);
}
