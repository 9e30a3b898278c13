-- All of a report that statistics count. Traces are most of a report, and slow to parse.
-- What is damaged is left out, so that no report can fail a write or this migration.
CREATE FUNCTION report_outline(report json) RETURNS json LANGUAGE plpgsql IMMUTABLE STRICT AS $$
BEGIN
  -- One `json_to_record` parses the text once, where each `->` would parse it again.
  RETURN (
    SELECT json_build_object('formatVersion', whole."formatVersion", 'tests', array(
      SELECT json_build_object('name', test.name, 'verdict', test.verdict, 'kind', test.trace ->> 'kind')
      FROM json_array_elements(whole.tests) WITH ORDINALITY AS entry(value, position),
        json_to_record(CASE json_typeof(entry.value) WHEN 'object' THEN entry.value END) AS test(name text, verdict text, trace json)
      WHERE test.name IS NOT NULL ORDER BY entry.position))
    FROM json_to_record(report) AS whole("formatVersion" jsonb, tests json));
EXCEPTION WHEN data_exception OR program_limit_exceeded THEN
  RETURN NULL;
END $$;

ALTER TABLE "Result" ADD COLUMN "outline" JSON GENERATED ALWAYS AS (report_outline(report)) STORED;
