import { Controller, Get, Inject, Param, ParseIntPipe } from "@nestjs/common";
import { PrismaService } from "./prisma.service.ts";

@Controller("feed")
export class FeedController {
  constructor(@Inject(PrismaService) private readonly prisma: PrismaService) {}

  @Get(":size")
  async feed(@Param("size", ParseIntPipe) size: number): Promise<string[]> {
    const posts = await this.prisma.post.findMany({ take: size, orderBy: { id: "asc" } });
    const lines: string[] = [];
    for (const post of posts) {
      const author = await this.prisma.user.findUniqueOrThrow({ where: { id: post.authorId } });
      lines.push(`${post.title}, by ${author.name}`);
    }
    return lines;
  }
}
