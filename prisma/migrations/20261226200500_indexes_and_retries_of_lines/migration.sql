-- With `IS TRUE`, a query that fits these indexes fits no other. See `server/jobs/order.ts`.
DROP INDEX "Job_personal_lines_idx", "Job_other_lines_idx";
CREATE INDEX "Job_personal_lines_idx" ON "Job"("line")
    WHERE ("status" = 'queued') IS TRUE AND "kind" IN ('submission', 'run');
CREATE INDEX "Job_other_lines_idx" ON "Job"("line", "priority", "createdAt", "id")
    WHERE ("status" = 'queued') IS TRUE AND "kind" NOT IN ('submission', 'run');

UPDATE "Job" SET "line" = concat_ws(' ', 'retried', "kind", "assignmentId") WHERE "status" = 'error';
