import { resolve } from "node:path";
import { z } from "zod";

/** Something that whoever runs Interleave has to put right. It is printed without a stack. */
export class SetupError extends Error {}

function between(min: number, max: number): z.ZodType<number> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
}

function wholeNumber(min: number, max: number, fallback: number): z.ZodType<number> {
  return between(min, max).default(fallback);
}

export const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

function webAddress(error: string): z.ZodURL {
  return z.url({ protocol: /^https?$/, error, abort: true });
}

const NEEDED_FOR_OIDC = ["OIDC_ISSUER", "OIDC_CLIENT_ID", "OIDC_CLIENT_SECRET", "INTERLEAVE_URL"] as const;

/** The user and the password are taken out of it with `decodeURIComponent`. */
function isSmtpUrl(text: string): boolean {
  try {
    const { protocol, hostname, username, password, pathname, search, hash } = new URL(text);
    decodeURIComponent(username + password);
    return /^smtps?:$/.test(protocol) && hostname !== "" && /^\/?(\?tls=off)?$/.test(pathname + search + hash);
  } catch {
    return false;
  }
}

const environment = z
  .object({
    PORT: wholeNumber(1, 65_535, 3000),
    INTERLEAVE_HOST: z.string().optional(),
    INTERLEAVE_URL: webAddress("must begin with https:// or http://")
      .refine((url) => new URL(url).href === `${new URL(url).origin}/`, "must name only a host, with no path")
      .transform((url) => new URL(url).origin)
      .optional(),
    INTERLEAVE_DATA: z.string().default(".data"),
    DATABASE_URL: z
      .string()
      .regex(/^postgres(ql)?:\/\//, "must begin with postgresql://")
      .optional(),
    INTERLEAVE_DATABASE_DISK: z.string().optional(),
    REDIS_URL: z
      .string()
      .regex(/^rediss?:\/\//, "must begin with redis:// or rediss://")
      .optional(),
    INTERLEAVE_WORKERS: wholeNumber(0, 256, 1),
    INTERLEAVE_HEALTH_PORT: between(1, 65_535).optional(),
    INTERLEAVE_MACHINE: z.string().optional(),
    INTERLEAVE_SANDBOX: z.enum(["auto", "required"], { error: "must be auto or required" }).default("auto"),
    INTERLEAVE_LOG_LEVEL: z.enum(LOG_LEVELS, { error: `must be one of ${LOG_LEVELS.join(", ")}` }).optional(),
    INTERLEAVE_METRICS_TOKEN: z
      .string()
      .regex(/^[!-~]{16,}$/, "must be 16 or more ASCII characters, with no space")
      .optional(),
    AUTH_SECRET: z.string().optional(),
    INTERLEAVE_PROXIES: wholeNumber(0, 10, 0),
    INTERLEAVE_RATE_FACTOR: wholeNumber(1, 1000, 1),
    OIDC_ISSUER: webAddress("must begin with https://")
      .refine(
        (url) => /^https:|^http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?(\/|$)/.test(url),
        "must begin with https://, unless it is on loopback",
      )
      .optional(),
    OIDC_CLIENT_ID: z.string().optional(),
    OIDC_CLIENT_SECRET: z.string().optional(),
    OIDC_NAME: z.string().default("single sign-on"),
    OIDC_TRUSTED_DOMAINS: z
      .string()
      .transform((list) => list.toLowerCase().match(/[^\s,]+/g) ?? [])
      .refine(
        (domains) => domains.every((domain) => z.regexes.domain.test(domain)),
        "must be whole domains, such as example.edu,students.example.edu",
      )
      .optional(),
    SMTP_URL: z
      .string()
      .refine(isSmtpUrl, "must be like smtp://USER:PASSWORD@HOST:587 or smtps://HOST, with special characters escaped")
      .optional(),
    SMTP_FROM: z.email({ error: "must be a bare address, such as interleave@example.edu" }).optional(),
    INTERLEAVE_GRADE_SECONDS: wholeNumber(1, 86_400, 300),
    INTERLEAVE_GRADE_MEGABYTES: wholeNumber(128, 1_048_576, 2048),
  })
  .superRefine((values, context) => {
    if (!values.SMTP_URL) return;
    for (const name of (["SMTP_FROM", "INTERLEAVE_URL"] as const).filter((needed) => !values[needed])) {
      context.addIssue({ code: "custom", path: [name], message: "must be set for mail" });
    }
  })
  .superRefine((values, context) => {
    if (!values.OIDC_ISSUER && !values.OIDC_CLIENT_ID && !values.OIDC_CLIENT_SECRET) return;
    for (const name of NEEDED_FOR_OIDC.filter((needed) => !values[needed])) {
      context.addIssue({ code: "custom", path: [name], message: "must be set for OpenID Connect" });
    }
  })
  .transform((values) => ({
    port: values.PORT,
    host: values.INTERLEAVE_HOST,
    publicUrl: values.INTERLEAVE_URL,
    dataFolder: resolve(/* turbopackIgnore: true */ values.INTERLEAVE_DATA),
    databaseUrl: values.DATABASE_URL,
    databaseDisk: values.INTERLEAVE_DATABASE_DISK,
    redisUrl: values.REDIS_URL,
    workers: values.INTERLEAVE_WORKERS,
    healthPort: values.INTERLEAVE_HEALTH_PORT,
    machine: values.INTERLEAVE_MACHINE,
    requiresSandbox: values.INTERLEAVE_SANDBOX === "required",
    logLevel: values.INTERLEAVE_LOG_LEVEL,
    metricsToken: values.INTERLEAVE_METRICS_TOKEN,
    authSecret: values.AUTH_SECRET,
    proxies: values.INTERLEAVE_PROXIES,
    rateFactor: values.INTERLEAVE_RATE_FACTOR,
    oidc: values.OIDC_ISSUER
      ? {
          issuer: values.OIDC_ISSUER,
          clientId: values.OIDC_CLIENT_ID,
          clientSecret: values.OIDC_CLIENT_SECRET,
          name: values.OIDC_NAME,
          trustedDomains: values.OIDC_TRUSTED_DOMAINS ?? [],
        }
      : undefined,
    smtp: values.SMTP_URL ? { url: values.SMTP_URL, from: values.SMTP_FROM! } : undefined,
    gradingCaps: { seconds: values.INTERLEAVE_GRADE_SECONDS, megabytes: values.INTERLEAVE_GRADE_MEGABYTES },
  }));

export type Settings = z.output<typeof environment>;

/** A variable that is set but empty counts as unset. */
export function readSettings(): Settings {
  const parsed = environment.safeParse(Object.fromEntries(Object.entries(process.env).filter(([, value]) => value)));
  if (parsed.success) return parsed.data;
  throw new SetupError(parsed.error.issues.map(({ path, message }) => `${path.join()} ${message}.`).join("\n"));
}

export function requireDatabaseUrl(): string {
  const { databaseUrl } = readSettings();
  if (!databaseUrl) throw new SetupError("Set DATABASE_URL to the Postgres database that the site uses.");
  return databaseUrl;
}

/** Where people reach the site. It never comes from a request, whose `Host` the sender chooses. */
export function siteUrl(): string {
  const { publicUrl, host = "127.0.0.1", port } = readSettings();
  return publicUrl ?? `http://${host.includes(":") ? `[${host}]` : host}:${port}`;
}
