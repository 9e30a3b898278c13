-- AlterTable
ALTER TABLE "Enrollment" ADD COLUMN     "wasInstructor" BOOLEAN NOT NULL DEFAULT false;
