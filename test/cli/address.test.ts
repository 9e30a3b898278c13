import { expect, test } from "vitest";
import { parseAddress } from "../../cli/submit/site.ts";

test.each([
  ["https://grader.example/assignments/1?tab=2", "https://grader.example"],
  ["grader.example:8443", "https://grader.example:8443"],
  ["localhost:3000", "http://localhost:3000"],
  ["http://127.0.0.1:3000/", "http://127.0.0.1:3000"],
  ["http://[::1]:3000", "http://[::1]:3000"],
])("%s is the site %s", (address, origin) => {
  expect(parseAddress(address).origin).toBe(origin);
});

test.each(["http://grader.example", "http://127.0.0.1.example", "http://localhost@grader.example"])(
  "a token is not sent to %s",
  (address) => expect(() => parseAddress(address)).toThrow(/plain http/),
);
