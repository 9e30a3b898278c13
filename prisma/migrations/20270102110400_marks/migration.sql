ALTER TABLE "Assignment" ADD COLUMN "rubricPoints" INTEGER NOT NULL DEFAULT 0;

CREATE TABLE "Rubric" (
    "assignmentId" UUID NOT NULL,
    "revision" INTEGER NOT NULL,
    "criteria" JSON NOT NULL,
    "questions" JSON NOT NULL,

    CONSTRAINT "Rubric_pkey" PRIMARY KEY ("assignmentId")
);

CREATE TABLE "Answer" (
    "id" UUID NOT NULL,
    "assignmentId" UUID NOT NULL,
    "questionId" TEXT NOT NULL,
    "userId" UUID NOT NULL,
    "owners" UUID[],
    "text" TEXT NOT NULL,
    "savedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Answer_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Mark" (
    "id" UUID NOT NULL,
    "assignmentId" UUID NOT NULL,
    "submissionId" UUID NOT NULL,
    "criterionId" TEXT NOT NULL,
    "levelId" TEXT,
    "points" INTEGER NOT NULL,
    "outOf" INTEGER NOT NULL,
    "markerId" UUID NOT NULL,
    "givenAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Mark_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "Mark_points_check" CHECK ("points" BETWEEN 0 AND "outOf")
);

CREATE TABLE "Comment" (
    "id" UUID NOT NULL,
    "assignmentId" UUID NOT NULL,
    "authorId" UUID NOT NULL,
    "text" TEXT NOT NULL,
    "isPrivate" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Comment_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "CommentPlace" (
    "commentId" UUID NOT NULL,
    "submissionId" UUID NOT NULL,
    "file" TEXT,
    "line" INTEGER,
    "endLine" INTEGER,

    CONSTRAINT "CommentPlace_pkey" PRIMARY KEY ("commentId","submissionId")
);

CREATE TABLE "SecondLook" (
    "id" UUID NOT NULL,
    "submissionId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "criterionId" TEXT,
    "reason" TEXT NOT NULL,
    "askedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "answer" TEXT,
    "answeredById" UUID,
    "answeredAt" TIMESTAMPTZ(3),

    CONSTRAINT "SecondLook_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "Answer_assignmentId_idx" ON "Answer"("assignmentId");
CREATE INDEX "Answer_owners_idx" ON "Answer" USING GIN ("owners");
CREATE UNIQUE INDEX "Mark_submissionId_criterionId_key" ON "Mark"("submissionId", "criterionId");
CREATE INDEX "Mark_assignmentId_idx" ON "Mark"("assignmentId");
CREATE INDEX "Comment_assignmentId_idx" ON "Comment"("assignmentId");
CREATE INDEX "CommentPlace_submissionId_idx" ON "CommentPlace"("submissionId");
CREATE INDEX "SecondLook_submissionId_idx" ON "SecondLook"("submissionId");

ALTER TABLE "Rubric" ADD CONSTRAINT "Rubric_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Answer" ADD CONSTRAINT "Answer_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Answer" ADD CONSTRAINT "Answer_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Mark" ADD CONSTRAINT "Mark_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Mark" ADD CONSTRAINT "Mark_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Mark" ADD CONSTRAINT "Mark_markerId_fkey" FOREIGN KEY ("markerId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Comment" ADD CONSTRAINT "Comment_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Comment" ADD CONSTRAINT "Comment_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "CommentPlace" ADD CONSTRAINT "CommentPlace_commentId_fkey" FOREIGN KEY ("commentId") REFERENCES "Comment"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "CommentPlace" ADD CONSTRAINT "CommentPlace_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "SecondLook" ADD CONSTRAINT "SecondLook_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "SecondLook" ADD CONSTRAINT "SecondLook_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "SecondLook" ADD CONSTRAINT "SecondLook_answeredById_fkey" FOREIGN KEY ("answeredById") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
