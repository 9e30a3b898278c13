-- With the id in the index, a gradebook need not read the table's pages, which are mostly sources.
CREATE INDEX "Submission_assignmentId_userId_receivedAt_id_idx" ON "Submission"("assignmentId", "userId", "receivedAt", "id");

DROP INDEX "Submission_assignmentId_userId_receivedAt_idx";
