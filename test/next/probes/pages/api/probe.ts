import type { NextApiRequest, NextApiResponse } from "next";
import { runOtherHooks } from "../../lib/other-hooks";

export default async function probe(_request: NextApiRequest, response: NextApiResponse): Promise<void> {
  response.json(await runOtherHooks());
}
