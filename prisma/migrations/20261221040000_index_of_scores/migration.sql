-- CreateIndex
CREATE INDEX "Result_scores_idx" ON "Result"("submissionId", "counts", "id", "suiteVersionId", "status", "rejected", "score", "visibleScore", "afterDeadlineScore", "afterReleaseScore");

