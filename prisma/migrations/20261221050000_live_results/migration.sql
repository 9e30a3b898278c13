-- AlterTable
ALTER TABLE "Run" ADD COLUMN     "progress" JSON,
ADD COLUMN     "userId" UUID;

-- AlterTable
ALTER TABLE "Result" ADD COLUMN     "priority" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "progress" JSON;

-- CreateIndex
CREATE UNIQUE INDEX "Run_userId_assignmentId_key" ON "Run"("userId", "assignmentId");

-- AddForeignKey
ALTER TABLE "Run" ADD CONSTRAINT "Run_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Tells whoever watches a submission or a run, by its id, to look again.
CREATE FUNCTION notify_result_changed() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM pg_notify('job_changed', OLD."submissionId"::text);
    RETURN NULL;
END
$$;

CREATE FUNCTION notify_run_changed() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM pg_notify('job_changed', OLD."id"::text);
    RETURN NULL;
END
$$;

CREATE TRIGGER "Result_is_watched" AFTER UPDATE ON "Result" FOR EACH ROW EXECUTE FUNCTION notify_result_changed();

CREATE TRIGGER "Run_is_watched" AFTER UPDATE OR DELETE ON "Run" FOR EACH ROW EXECUTE FUNCTION notify_run_changed();
