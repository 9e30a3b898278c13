// Our key is in the database, where every web process finds it, encrypted under AUTH_SECRET, which backups and workers
// lack. A site with another secret cannot open it, and so makes a key of its own.
import * as jose from "jose";
import { randomUUID } from "node:crypto";
import { database, transactionWithLock, type Transaction } from "../storage/database.ts";
import { derivedSecret } from "./derived-secret.ts";

const ALGORITHM = "RS256";

interface OwnKey {
  id: string;
  publicJwk: jose.JWK;
  privatePem: string;
}

async function openKey(transaction: Transaction): Promise<OwnKey | undefined> {
  const secret = derivedSecret("private key");
  for (const { id, publicJwk, privateJwe } of await transaction.ltiKey.findMany({ orderBy: { createdAt: "desc" } })) {
    const opened = await jose.compactDecrypt(privateJwe, secret).catch(() => undefined);
    if (opened) return { id, publicJwk: publicJwk as jose.JWK, privatePem: Buffer.from(opened.plaintext).toString() };
  }
  return undefined;
}

async function makeKey(transaction: Transaction): Promise<OwnKey> {
  const pair = await jose.generateKeyPair(ALGORITHM, { extractable: true });
  const { kty, n, e } = await jose.exportJWK(pair.publicKey);
  const id = await jose.calculateJwkThumbprint({ kty, n, e });
  const publicJwk = { kty, n, e, kid: id, alg: ALGORITHM, use: "sig" };
  const privatePem = await jose.exportPKCS8(pair.privateKey);
  const privateJwe = await new jose.CompactEncrypt(Buffer.from(privatePem))
    .setProtectedHeader({ alg: "dir", enc: "A256GCM" })
    .encrypt(derivedSecret("private key"));
  await transaction.ltiKey.create({ data: { id, publicJwk, privateJwe } });
  return { id, publicJwk, privatePem };
}

async function ownKey(): Promise<OwnKey> {
  return (
    (await openKey(database())) ??
    transactionWithLock("lti-key", async (transaction) => (await openKey(transaction)) ?? makeKey(transaction))
  );
}

/** Leaves out the keys of earlier secrets, so that changing a leaked secret withdraws its key. */
export async function readPublicKeys(): Promise<jose.JSONWebKeySet> {
  return { keys: [(await ownKey()).publicJwk] };
}

/** Adds `iat`, `jti` and an `exp` five minutes on. */
export async function signJwt(claims: jose.JWTPayload): Promise<string> {
  const { id, privatePem } = await ownKey();
  return new jose.SignJWT(claims)
    .setProtectedHeader({ alg: ALGORITHM, kid: id, typ: "JWT" })
    .setIssuedAt()
    .setJti(randomUUID())
    .setExpirationTime("5m")
    .sign(await jose.importPKCS8(privatePem, ALGORITHM));
}
