CREATE TABLE "GradeReturn" (
    "contextId" UUID NOT NULL,
    "includesHidden" BOOLEAN NOT NULL DEFAULT false,
    "holder" UUID,
    "heldUntil" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "changedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "compareAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "sendAt" TIMESTAMPTZ(3),
    "failures" INTEGER NOT NULL DEFAULT 0,
    "retryAt" TIMESTAMPTZ(3),
    "fault" TEXT,

    CONSTRAINT "GradeReturn_pkey" PRIMARY KEY ("contextId")
);

CREATE TABLE "GradeChange" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "courseId" UUID NOT NULL,

    CONSTRAINT "GradeChange_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LmsColumn" (
    "id" UUID NOT NULL,
    "contextId" UUID NOT NULL,
    "assignmentId" UUID NOT NULL,
    "url" TEXT NOT NULL,
    "points" DOUBLE PRECISION,
    "alignedTo" INTEGER,

    CONSTRAINT "LmsColumn_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LmsGrade" (
    "columnId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "hold" TEXT,
    "score" INTEGER,
    "maxScore" INTEGER,
    "subject" TEXT,
    "sentScore" INTEGER,
    "sentMaxScore" INTEGER,
    "sentTo" TEXT,
    "sentAt" TIMESTAMPTZ(3),
    "unsure" BOOLEAN NOT NULL DEFAULT false,
    "stampedAt" TIMESTAMPTZ(3),
    "tries" INTEGER NOT NULL DEFAULT 0,
    "fault" TEXT,
    "nextTryAt" TIMESTAMPTZ(3) DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "LmsGrade_pkey" PRIMARY KEY ("columnId", "userId"),
    CONSTRAINT "LmsGrade_held_or_scored" CHECK (("hold" IS NULL) <> ("score" IS NULL))
);

CREATE INDEX "GradeChange_courseId_idx" ON "GradeChange"("courseId");
CREATE UNIQUE INDEX "LmsColumn_contextId_url_key" ON "LmsColumn"("contextId", "url");
CREATE INDEX "LmsColumn_assignmentId_idx" ON "LmsColumn"("assignmentId");

ALTER TABLE "GradeReturn" ADD CONSTRAINT "GradeReturn_contextId_fkey" FOREIGN KEY ("contextId") REFERENCES "LtiContext"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LmsColumn" ADD CONSTRAINT "LmsColumn_contextId_fkey" FOREIGN KEY ("contextId") REFERENCES "LtiContext"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LmsColumn" ADD CONSTRAINT "LmsColumn_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LmsGrade" ADD CONSTRAINT "LmsGrade_columnId_fkey" FOREIGN KEY ("columnId") REFERENCES "LmsColumn"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LmsGrade" ADD CONSTRAINT "LmsGrade_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Every change by staff has an audit entry, so this covers those that move grades without naming them.
CREATE FUNCTION note_staff_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "GradeChange" ("courseId") SELECT "courseId" FROM "LtiContext" WHERE "courseId" = NEW."courseId";
  RETURN NULL;
END $$;

CREATE TRIGGER "AuditEntry_may_move_grades" AFTER INSERT ON "AuditEntry" FOR EACH ROW EXECUTE FUNCTION note_staff_change();

-- A result matters only if its own assignment's grades are released, or those of one whose grace days it may take.
CREATE FUNCTION note_new_result() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "GradeChange" ("courseId")
  SELECT a."courseId" FROM "Assignment" a JOIN "LtiContext" USING ("courseId")
  WHERE a.id = NEW."assignmentId" AND EXISTS (
    SELECT FROM "Assignment" b
    WHERE b."courseId" = a."courseId" AND b."gradesReleased" AND (b.id = a.id OR b."dueAt" >= a."dueAt"));
  RETURN NULL;
END $$;

CREATE TRIGGER "Job_may_move_grades" AFTER UPDATE OF status ON "Job" FOR EACH ROW
WHEN (NEW.status = 'done' AND NEW.kind IN ('submission', 'regrade')) EXECUTE FUNCTION note_new_result();

-- A launch may tell who a student is, or where an assignment's column is.
CREATE FUNCTION note_new_destination() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF OLD IS DISTINCT FROM NEW THEN
    INSERT INTO "GradeChange" ("courseId") SELECT "courseId" FROM "LtiContext" WHERE id = NEW."contextId";
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER "LtiMember_may_get_grades" AFTER INSERT OR UPDATE ON "LtiMember" FOR EACH ROW EXECUTE FUNCTION note_new_destination();
CREATE TRIGGER "LtiResourceLink_may_get_grades" AFTER INSERT OR UPDATE ON "LtiResourceLink" FOR EACH ROW EXECUTE FUNCTION note_new_destination();
