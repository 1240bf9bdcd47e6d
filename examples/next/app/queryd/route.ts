import { createFetchDashboard } from "queryd/report";
import { prisma } from "../../lib/db";

// It opens on localhost under `next dev`. For production, give it `{ authorize }`.
export const GET = createFetchDashboard(prisma.$queryd);
