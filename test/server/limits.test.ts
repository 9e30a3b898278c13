import { expect, test } from "vitest";
import { z } from "zod";
import { parseYaml } from "../../grader/problem/yaml-file.ts";
import { suiteYaml } from "../../grader/suite/assignment-files.ts";
import { suiteSchema } from "../../grader/suite/suite.ts";
import { clientAddress } from "../../server/limits/client-address.ts";
import { HASHES_AT_ONCE, inHashingTurn, MAX_WAITING_IN_LANE } from "../../server/limits/hashing-turns.ts";
import { rateOf } from "../../server/limits/rates.ts";
import { securityHeaders } from "../../server/limits/security-headers.ts";
import { EXCLUSION } from "../support/tiny-suite.ts";

test.for([
  ["192.0.2.1", "198.51.100.1", 0, "192.0.2.1"],
  ["192.0.2.1", "203.0.113.9, 198.51.100.1", 1, "198.51.100.1"],
  ["192.0.2.1", "203.0.113.9:4000, 198.51.100.1", 2, "203.0.113.9"],
  ["192.0.2.1", "", 1, "192.0.2.1"],
  ["192.0.2.1", "nonsense", 1, "192.0.2.1"],
  ["::ffff:192.0.2.1", "", 0, "192.0.2.1"],
  ["2001:db8::7", "", 0, "2001:db8:0:0::/64"],
  ["192.0.2.1", "[2001:DB8:0:0:1:2:3:4]:443", 1, "2001:db8:0:0::/64"],
] as const)("from %s, forwarded for %j by %i proxies, the client is %s", ([socket, header, proxies, client]) => {
  expect(clientAddress(socket, header, proxies)).toBe(client);
});

test.for([
  ["POST", "assignments/1/submissions", "submissions"],
  ["POST", "assignments/1/%73ubmissions", "submissions"],
  ["POST", "assignments/1/runs", "runs"],
  ["POST", "runs/1/explore", "exploring"],
  ["POST", "assignments/1/editor", "editor"],
  ["GET", "courses/1/grades", "heavy"],
  ["POST", "assignments/1/suite/trial", "heavy"],
  ["POST", "assignments/1/suite/mutants", "heavy"],
  ["GET", "assignments/1/suite/trial", "requests"],
  ["GET", "submissions/%", "requests"],
])("%s %s counts as %s", ([method, path, rate]) => {
  expect(rateOf(method, `/api/v1/${path}`)).toBe(rate);
});

test("a flood of passwords from one address is bounded, and does not keep another waiting", async () => {
  const order: string[] = [];
  let [running, most] = [0, 0];
  const hash = (lane: string) =>
    inHashingTurn(lane, async () => {
      order.push(lane);
      most = Math.max(most, ++running);
      await new Promise(setImmediate);
      running--;
    });
  const flood = Array.from({ length: HASHES_AT_ONCE + MAX_WAITING_IN_LANE }, () => hash("flood"));
  const [refused, other] = [hash("flood"), hash("other")];
  await expect(refused).rejects.toMatchObject({ kind: "too-many" });
  await Promise.all([...flood, other]);
  expect([most, order.indexOf("other")]).toEqual([HASHES_AT_ONCE, HASHES_AT_ONCE + 1]);
});

test("HSTS is sent only for a site on HTTPS", () => {
  expect(securityHeaders("https://grader.example.edu")).toHaveProperty("Strict-Transport-Security");
  expect(securityHeaders("http://grader.example.edu")).not.toHaveProperty("Strict-Transport-Security");
});

const nine = (text: string) => `[${Array(9).fill(text)}]`;
const bomb = Array.from({ length: 12 }, (_, level) => `a${level}: &a${level} ${nine(level ? `*a${level - 1}` : "x")}`);

test.for([
  ["an alias bomb", bomb.join("\n"), "Excessive alias count"],
  ["many aliases", `[&a 1, ${Array(201).fill("*a")}]`, "more than 200 aliases"],
  ["a megabyte of keys", Array.from({ length: 100_000 }, (_, n) => `k${n}: 1`).join("\n"), "40,000 YAML tokens"],
  ["deep nesting", "[".repeat(5000) + "]".repeat(5000), "test.yaml"],
  ["a repeated key", "a:\n  b: 1\n  b: 2", "test.yaml, line 3: Map keys must be unique."],
])("YAML with %s is refused", ([, text, message]) => {
  expect(() => parseYaml(text, "test.yaml", z.unknown())).toThrow(message);
});

test("the longest suite fits in YAML, and a test's scenarios are bounded", () => {
  const suite = (tests: object[]) => ({ formatVersion: 1, allow: null, tests });
  const scenarios = (length: number) => Array.from({ length }, () => ({ each: "lock() unlock()" }));
  const tests = Array.from({ length: 200 }, (_, n) => ({ ...EXCLUSION, name: `Test ${n}`, scenarios: scenarios(5) }));
  const longest = suiteSchema.parse(suite(tests));
  expect(parseYaml(suiteYaml(longest), "suite.yaml", suiteSchema)).toEqual(longest);
  expect(() => suiteSchema.parse(suite([{ ...EXCLUSION, scenarios: scenarios(1001) }]))).toThrow("1,000 scenarios");
});
