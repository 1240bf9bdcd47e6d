import type { GetServerSideProps } from "next";
import { prisma } from "../../lib/db";

export const getServerSideProps: GetServerSideProps = async ({ params }) => {
  const post = await prisma.post.findFirst({ where: { id: Number(params?.id) }, select: { title: true } });
  return post ? { props: post } : { notFound: true };
};

export default function Archived({ title }: { title: string }) {
  return <h1>{title}</h1>;
}
