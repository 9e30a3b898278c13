-- AlterTable
ALTER TABLE "Job" ADD COLUMN "needsJdk" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "Worker" ADD COLUMN "jdk" TEXT;

-- Each worker that has a JDK asks every second whether such a job waits.
CREATE INDEX "Job_needs_jdk_idx" ON "Job"("heldUntil") WHERE ("status" = 'queued') IS TRUE AND "needsJdk";
