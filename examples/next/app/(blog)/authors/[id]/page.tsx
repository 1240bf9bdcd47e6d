import { db } from "../../../../lib/db";
import { like } from "./actions";

export default async function Author({ params }: { params: Promise<{ id: string }> }) {
  const id = Number((await params).id);
  const posts = await db.selectFrom("posts").select(["id", "title", "likes"]).where("author_id", "=", id).execute();
  return posts.map((post) => (
    <form key={post.id} action={like}>
      {post.title}
      <button type="submit" name="post" value={post.id}>
        {post.likes} likes
      </button>
    </form>
  ));
}
