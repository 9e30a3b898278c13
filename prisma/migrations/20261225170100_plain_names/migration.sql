-- Does to stored names what `plainLine` does to new ones. Student IDs and logins stay, as other systems match on them.
-- In any encoding but UTF-8, the codes past ASCII would match parts of letters.
CREATE FUNCTION plain_line(line text) RETURNS text LANGUAGE sql AS $$
  SELECT btrim(regexp_replace(regexp_replace(line, '[\t-\r' || breaks || ']+', ' ', 'g'), '[\u0001-\u001f\u007f' || controls || ']', '', 'g'))
  FROM (VALUES (true, '\u0085\u2028\u2029', '\u0080-\u009f\u202a-\u202e\u2066-\u2069'), (false, '', '')) AS past_ascii (utf8, breaks, controls)
  WHERE utf8 = (current_setting('server_encoding') = 'UTF8')
$$;

UPDATE "User" SET name = coalesce(nullif(plain_line(name), ''), split_part(email, '@', 1)) WHERE name <> plain_line(name);
UPDATE "Enrollment" SET name = nullif(plain_line(name), '') WHERE name <> plain_line(name);
UPDATE "Enrollment" SET section = nullif(plain_line(section), '') WHERE section <> plain_line(section);
UPDATE "Course" SET title = coalesce(nullif(plain_line(title), ''), 'Course') WHERE title <> plain_line(title);
UPDATE "ApiToken" SET name = coalesce(nullif(plain_line(name), ''), 'API token') WHERE name <> plain_line(name);

DROP FUNCTION plain_line;
