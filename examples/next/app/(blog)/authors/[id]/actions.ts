"use server";

import { refresh } from "next/cache";
import { prisma } from "../../../../lib/db";

export async function like(form: FormData): Promise<void> {
  await prisma.post.updateMany({ where: { id: Number(form.get("post")) }, data: { likes: { increment: 1 } } });
  refresh();
}
