import { prisma } from "../lib/db";

export const dynamic = "force-dynamic";

/** It has an N+1, for queryd to find. */
export default async function Feed() {
  const posts = await prisma.post.findMany({ take: 20 });
  const items = [];
  for (const post of posts) {
    const author = await prisma.author.findUnique({ where: { id: post.authorId } });
    items.push(
      <li key={post.id}>
        {post.title}, by <a href={`/authors/${post.authorId}`}>{author?.name}</a>
      </li>,
    );
  }
  return <ul>{items}</ul>;
}
