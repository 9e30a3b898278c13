import { afterEach, expect, test, vi } from "vitest";
import { returnPath } from "../../app/_lib/return-path.ts";
import { readSettings, siteUrl } from "../../server/settings.ts";

afterEach(() => vi.unstubAllEnvs());

test("signing in returns only to a path on this site", () => {
  expect(returnPath("/courses/1/audit?q=a&_rsc=x")).toBe("/courses/1/audit?q=a");
  const elsewhere = [
    "https://other.invalid",
    "//other.invalid",
    "/\\other.invalid",
    "/\t/other.invalid",
    "/.//other.invalid",
    "//",
    "javascript:0",
    ["/a"],
    null,
  ];
  expect(elsewhere.map(returnPath)).toEqual(elsewhere.map(() => "/"));
});

test("links name the public address", () => {
  vi.stubEnv("INTERLEAVE_URL", "https://Grader.example.edu/");
  expect(siteUrl()).toBe("https://grader.example.edu");
});

test.for([
  ["INTERLEAVE_URL", "grader.example.edu", "INTERLEAVE_URL must begin with https://"],
  ["INTERLEAVE_URL", "https://example.edu/grader", "INTERLEAVE_URL must name only a host"],
  ["OIDC_ISSUER", "http://localhost.example.edu", "OIDC_ISSUER must begin with https://"],
  ["OIDC_ISSUER", "https://id.example.edu", "OIDC_CLIENT_SECRET must be set for OpenID Connect"],
  ["OIDC_TRUSTED_DOMAINS", "example.edu,*.example.edu", "OIDC_TRUSTED_DOMAINS must be whole domains"],
])("%s=%s is refused", ([name, value, message]) => {
  vi.stubEnv(name, value);
  expect(readSettings).toThrow(message);
});
