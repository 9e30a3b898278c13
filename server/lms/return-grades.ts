// One turn of one course: compare its grades with what was sent, and send what differs.
import { log } from "../log.ts";
import { PlatformFault } from "../lti/request-platform.ts";
import { database } from "../storage/database.ts";
import { PlatformRefusal, type Connection } from "./call-service.ts";
import { alignColumn, refreshColumns } from "./columns.ts";
import * as queue from "./grade-queue.ts";
import { findLink, type Link } from "./link.ts";
import { postScore } from "./post-score.ts";
import { endTurn, noteCompared, noteOutage, noteRecovery, renewTurn, type Turn } from "./turns.ts";
import { readWanted, type Cell } from "./wanted-grades.ts";

/** After this long, other courses get a turn. */
const TURN_MILLISECONDS = 15_000;
/** A course rests this many times as long as its comparison took, which bounds the share of a core that it can use. */
const REST_FACTOR = 10;
const MAX_REST = 30_000;

export async function returnGrades(turn: Turn, limits: Omit<Connection, "platform"> = {}): Promise<void> {
  const link = await findLink(turn.courseId);
  if (link?.id !== turn.contextId) return;
  const connection = { platform: link.platform, ...limits };

  /** False if it could not be done. */
  async function ask(work: () => Promise<void>): Promise<boolean> {
    try {
      if (!connection.platform.enabled) throw new PlatformFault("An administrator has disabled this LMS.");
      await work();
      return true;
    } catch (error) {
      if (!(error instanceof PlatformFault)) throw error;
      if (limits.signal?.aborted) return false;
      log.warn({ courseId: turn.courseId, reason: error.message }, "grades could not be sent to an LMS");
      await noteOutage(turn, error.message);
      return false;
    }
  }

  // The outage may have kept the columns from being read.
  const compares = turn.mustCompare || (turn.mayAsk && turn.hasFailed);
  const isUp = turn.mayAsk && (!compares || (await ask(() => refreshColumns(connection, link))));
  const rest = compares ? Math.min(MAX_REST, REST_FACTOR * (await compare(turn, link))) : 0;
  if (isUp && (await ask(() => sendDue(turn, link, connection)))) await noteRecovery(turn);
  await endTurn(turn, queue.nextDue(turn), rest);
}

/** Returns the milliseconds that it took. */
async function compare(turn: Turn, link: Link): Promise<number> {
  const began = performance.now();
  const { cells, changesAt } = await readWanted(link);
  await queue.storeWanted(turn, cells);
  await queue.holdUnenrolled(turn, link);
  await queue.handOverCells(turn);
  await noteCompared(turn, changesAt);
  return performance.now() - began;
}

async function sendDue(turn: Turn, link: Link, connection: Connection): Promise<void> {
  const endsAt = performance.now() + TURN_MILLISECONDS;
  let isFirst = true;
  for (const cell of await queue.findDue(turn)) {
    if (performance.now() > endsAt || connection.signal?.aborted || !(await renewTurn(turn))) return;
    await send(turn, link, connection, cell);
    if (isFirst && turn.hasFailed) await noteRecovery(turn);
    isFirst = false;
  }
}

async function send(turn: Turn, link: Link, connection: Connection, cell: Cell): Promise<void> {
  // Worked out again, as staff may have taken the grade back since the comparison.
  const [wanted] = (await readWanted(link, cell)).cells;
  const column = await database().lmsColumn.findUnique({ where: { id: cell.columnId } });
  if (!wanted || !column) return queue.holdUnenrolled(turn, link);
  await queue.storeWanted(turn, [wanted]);
  await queue.handOverCells(turn, column.id);
  const begun = await queue.beginTry(turn, cell);
  if (!begun) return;
  try {
    if (begun.strayAt !== null) {
      const empty = { ...wanted, subject: begun.strayAt, score: null };
      await postScore(connection, column.url, empty, begun.stampedAt).catch((error: unknown) => {
        // That user may have left the course, which must not hold up this one's grade.
        if (!(error instanceof PlatformRefusal)) throw error;
      });
    }
    if (wanted.maxScore !== null) await alignColumn(connection, link, column, wanted.maxScore);
    await postScore(connection, column.url, wanted, begun.stampedAt);
  } catch (error) {
    if (error instanceof PlatformRefusal) return queue.recordRefusal(turn, cell, begun, error.message);
    await queue.requeue(turn, cell);
    throw error;
  }
  await queue.recordSent(turn, cell);
}
