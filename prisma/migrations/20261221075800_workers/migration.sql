-- CreateTable
CREATE TABLE "Worker" (
    "id" UUID NOT NULL,
    "host" TEXT NOT NULL,
    "pid" INTEGER NOT NULL,
    "machine" TEXT NOT NULL,
    "noSandbox" TEXT,
    "startedAt" TIMESTAMPTZ(3) NOT NULL,
    "seenAt" TIMESTAMPTZ(3) NOT NULL,
    "jobId" UUID,
    "metrics" JSON NOT NULL,

    CONSTRAINT "Worker_pkey" PRIMARY KEY ("id")
);
