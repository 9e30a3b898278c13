import { resolve } from "node:path";
import { z } from "zod";

/** Something that whoever runs Interleave has to put right. It is printed without a stack. */
export class SetupError extends Error {}

function wholeNumber(min: number, max: number, fallback: number): z.ZodType<number> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error }).default(fallback);
}

const environment = z
  .object({
    PORT: wholeNumber(1, 65_535, 3000),
    INTERLEAVE_HOST: z.string().optional(),
    INTERLEAVE_DATA: z.string().default(".data"),
    DATABASE_URL: z
      .string()
      .regex(/^postgres(ql)?:\/\//, "must begin with postgresql://")
      .optional(),
    REDIS_URL: z
      .string()
      .regex(/^rediss?:\/\//, "must begin with redis:// or rediss://")
      .optional(),
    AUTH_SECRET: z.string().optional(),
    INTERLEAVE_GRADE_SECONDS: wholeNumber(1, 86_400, 300),
    INTERLEAVE_GRADE_MEGABYTES: wholeNumber(128, 1_048_576, 2048),
  })
  .transform((values) => ({
    port: values.PORT,
    host: values.INTERLEAVE_HOST,
    dataFolder: resolve(/* turbopackIgnore: true */ values.INTERLEAVE_DATA),
    databaseUrl: values.DATABASE_URL,
    redisUrl: values.REDIS_URL,
    authSecret: values.AUTH_SECRET,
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
