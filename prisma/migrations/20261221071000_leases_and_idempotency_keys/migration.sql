ALTER TABLE "Result" ADD COLUMN "deaths" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN "heldUntil" TIMESTAMPTZ(3),
ADD COLUMN "holder" UUID;

ALTER TABLE "Run" ADD COLUMN "deaths" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN "heldUntil" TIMESTAMPTZ(3),
ADD COLUMN "holder" UUID;

ALTER TABLE "Submission" ADD COLUMN "idempotencyKey" TEXT;

CREATE UNIQUE INDEX "Submission_assignmentId_userId_idempotencyKey_key" ON "Submission"("assignmentId", "userId", "idempotencyKey");

CREATE INDEX "Result_queue_idx" ON "Result"("status", "regradeId", "priority", "createdAt", "id");
