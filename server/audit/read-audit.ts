import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireAdministrator } from "../access/administrators.ts";
import { requireRole } from "../access/roles.ts";
import { parseInput } from "../input.ts";
import { containing } from "../storage/containing.ts";
import { database } from "../storage/database.ts";

export interface AuditEntryView {
  id: string;
  createdAt: string;
  /** Null for the command line. */
  actor: { name: string; email: string } | null;
  action: string;
  summary: string;
  details: unknown;
}

export interface AuditPage {
  /** Newest first. */
  entries: AuditEntryView[];
  /** The `before` of the next page, which new entries do not shift. */
  next: string | null;
}

const PAGE_SIZE = 50;

const auditQuery = z.object({
  q: z.string().default(""),
  before: z.guid("Give the `next` of the page before").optional(),
});

export async function readCourseAudit(actor: Actor, courseId: string, query: unknown): Promise<AuditPage> {
  await requireRole(actor, courseId, "instructor");
  return readPage(courseId, query);
}

/** The changes that concern no course. */
export async function readSiteAudit(actor: Actor, query: unknown): Promise<AuditPage> {
  await requireAdministrator(actor);
  return readPage(null, query);
}

async function readPage(courseId: string | null, query: unknown): Promise<AuditPage> {
  const { q, before } = parseInput(auditQuery, query);
  const text = containing(q);
  const rows = await database().auditEntry.findMany({
    where: {
      courseId,
      ...(before && { id: { lt: before } }),
      ...(q && { OR: [{ summary: text }, { action: text }, { actor: { OR: [{ name: text }, { email: text }] } }] }),
    },
    // An id begins with its time.
    orderBy: { id: "desc" },
    take: PAGE_SIZE + 1,
    include: { actor: { select: { name: true, email: true } } },
  });
  const entries = rows.slice(0, PAGE_SIZE).map(({ id, createdAt, actor, action, summary, details }) => ({
    id,
    createdAt: createdAt.toISOString(),
    actor,
    action,
    summary,
    details,
  }));
  return { entries, next: rows.length > PAGE_SIZE ? entries[PAGE_SIZE - 1].id : null };
}
