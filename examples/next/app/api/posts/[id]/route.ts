import { db, prisma } from "../../../../lib/db";

export async function GET(_request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  const id = Number((await params).id);
  const post = await prisma.post.findUniqueOrThrow({ where: { id } });
  const author = await db.selectFrom("authors").select("name").where("id", "=", post.authorId).executeTakeFirst();
  return Response.json({ ...post, author });
}
