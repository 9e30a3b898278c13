-- CreateTable
CREATE TABLE "MutantTrial" (
    "assignmentId" UUID NOT NULL,
    "jobId" UUID NOT NULL,
    "draftRevision" INTEGER NOT NULL,
    "problem" JSON NOT NULL,
    "suite" JSON NOT NULL,
    "solutions" JSON NOT NULL,
    "findings" JSON NOT NULL,
    "startedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "MutantTrial_pkey" PRIMARY KEY ("assignmentId")
);

-- CreateIndex
CREATE UNIQUE INDEX "MutantTrial_jobId_key" ON "MutantTrial"("jobId");

-- AddForeignKey
ALTER TABLE "MutantTrial" ADD CONSTRAINT "MutantTrial_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MutantTrial" ADD CONSTRAINT "MutantTrial_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "Job"("id") ON DELETE CASCADE ON UPDATE CASCADE;
