// RS256 from node:crypto alone, so that a mistake in the product's use of `jose` is not repeated here.
import { createPublicKey, generateKeyPairSync, randomUUID, sign, verify, type JsonWebKey } from "node:crypto";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- whatever JSON the tool sends
export type Json = Record<string, any>;
export type SigningKey = ReturnType<typeof newKey>;

export function newKey() {
  const kid: string = randomUUID();
  let pair: ReturnType<typeof generate> | undefined;
  const generate = () => generateKeyPairSync("rsa", { modulusLength: 2048 });
  return { kid, pair: () => (pair ??= generate()) };
}

export const publicJwk = ({ kid, pair }: SigningKey) => ({
  ...pair().publicKey.export({ format: "jwk" }),
  kid,
  alg: "RS256",
  use: "sig",
});

export const encodePart = (part: Json) => Buffer.from(JSON.stringify(part)).toString("base64url");
const decodePart = (part: string): Json => JSON.parse(Buffer.from(part, "base64url").toString());
export const claimsOf = (token: string) => decodePart(token.split(".")[1]);

export function signJwt(claims: Json, key: SigningKey, header: Json = {}): string {
  const text = `${encodePart({ typ: "JWT", alg: "RS256", kid: key.kid, ...header })}.${encodePart(claims)}`;
  return `${text}.${sign("sha256", Buffer.from(text), key.pair().privateKey).toString("base64url")}`;
}

/** Throws unless one of `keys` signed the token and it is in date. */
export function verifyJwt(token: string, keys: JsonWebKey[]): Json {
  const [head, body, signature] = token.split(".");
  const { alg, kid } = decodePart(head);
  const key = keys.find((candidate) => candidate.kid === kid);
  if (alg !== "RS256" || !key) throw new Error("The JWT needs RS256 and the kid of a published key");
  if (key.d) throw new Error("The tool has published a private key");
  const publicKey = createPublicKey({ key, format: "jwk" });
  if (!verify("sha256", Buffer.from(`${head}.${body}`), publicKey, Buffer.from(signature, "base64url"))) {
    throw new Error("The JWT's signature is wrong");
  }
  const claims = decodePart(body);
  const now = Date.now() / 1000;
  if (!(claims.exp > now && claims.iat < now + 60)) throw new Error("The JWT is out of date");
  return claims;
}
