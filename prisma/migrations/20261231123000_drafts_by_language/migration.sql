ALTER TABLE "SolutionDraft"
  ADD COLUMN "language" TEXT NOT NULL DEFAULT 'typescript',
  DROP CONSTRAINT "SolutionDraft_pkey",
  ADD CONSTRAINT "SolutionDraft_pkey" PRIMARY KEY ("userId", "assignmentId", "language");
