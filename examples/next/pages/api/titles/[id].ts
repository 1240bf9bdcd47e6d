import type { NextApiRequest, NextApiResponse } from "next";
import { db } from "../../../lib/db";

export default async function title(request: NextApiRequest, response: NextApiResponse): Promise<void> {
  const id = Number(request.query.id);
  response.json(await db.selectFrom("posts").select("title").where("id", "=", id).executeTakeFirst());
}
