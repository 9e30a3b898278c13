import { database } from "../storage/database.ts";
import { storableText } from "../storage/storable.ts";
import { passwordMatches } from "./passwords.ts";

/** Whoever is asking. Each function that serves a request takes one, and decides for itself what they may do. */
export interface Actor {
  id: string;
  email: string;
  name: string;
}

export const ACTOR_FIELDS = { id: true, email: true, name: true } as const;

export function findUser(id: string): Promise<Actor | null> {
  return database().user.findUnique({ where: { id }, select: ACTOR_FIELDS });
}

export async function findUserByPassword(email: string, password: string): Promise<Actor | null> {
  const user = await database().user.findUnique({ where: { email: storableText(email).trim().toLowerCase() } });
  const matches = await passwordMatches(password, user?.passwordHash ?? null);
  return user && matches ? { id: user.id, email: user.email, name: user.name } : null;
}
