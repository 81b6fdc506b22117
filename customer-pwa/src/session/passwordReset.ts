import { post } from "../shell/api/http";
import { Shelf } from "../shell/storage";

const shelf = new Shelf<string>("password-reset");

/** The mailed link names no tenant, so a member's browser keeps the way back. */
export async function askForReset(email: string, signInAt?: string): Promise<void> {
  await post("/v1/admins/password-reset", { body: { email } });
  shelf.write(signInAt ? { signInAt } : {});
}

export function whereResetWasAsked(): string | undefined {
  return shelf.read().signInAt;
}
