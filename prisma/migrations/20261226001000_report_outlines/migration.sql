-- Earlier results get none, as filling it would rewrite every row. Their reports are read in its place.
ALTER TABLE "Result" ADD COLUMN "outline" JSON;
