import type { Credential } from "../../shell/api/Client";
import { isFinal, Refusal } from "../../shell/api/failures";
import { exchange, persist } from "../../shell/api/http";
import type { Wire } from "../../shell/api/wire";

/** Checking a password takes a slow PC a while, and is not to be asked of it twice. */
const PASSWORD_PATIENCE_MS = 30_000;
const RENEWED_EARLY_MS = 30_000;

/** The owner's sign-in. The access token lives here alone; the refresh token is a cookie that no script can read. */
export class Session {
  private tokens?: { account: string; accessToken: string; renewAt: number };
  private renewal?: Promise<string>;

  /** `onLost` is called when the sign-in has ended elsewhere, or another tab has signed in to another account. */
  constructor(private readonly onLost: () => void) {}

  /** Whether this browser is signed in. */
  async resume(): Promise<boolean> {
    try {
      await this.accessToken();
      return true;
    } catch (error) {
      if (isFinal(error)) return false;
      throw error;
    }
  }

  async signIn(credentials: Wire["Credentials"]): Promise<void> {
    this.keep(await ask("login", credentials, PASSWORD_PATIENCE_MS));
  }

  async register(registration: Wire["Registration"], setupToken?: string): Promise<void> {
    this.keep(await ask("register", registration, PASSWORD_PATIENCE_MS, setupToken));
  }

  async signOut(): Promise<void> {
    await persist(() => ask("logout", {})).catch((error: unknown) => {
      if (!isFinal(error)) throw error;
    });
    this.tokens = undefined;
  }

  credentialFor(tenantId?: string): Credential {
    return {
      headersFor: async () => ({
        Authorization: `Bearer ${await this.accessToken()}`,
        ...(tenantId && { "X-Tenant-Id": tenantId }),
      }),
      mend: async ({ status }) => status === 401 && Boolean(await this.renew()),
      hello: async () => ({ accessToken: await this.accessToken(), tenantId }),
    };
  }

  private async accessToken(): Promise<string> {
    return this.tokens && Date.now() < this.tokens.renewAt ? this.tokens.accessToken : this.renew();
  }

  private renew(): Promise<string> {
    return (this.renewal ??= this.swapCookie().finally(() => (this.renewal = undefined)));
  }

  private async swapCookie(): Promise<string> {
    const before = this.tokens;
    try {
      const session = await persist(() => ask("refresh", {}));
      if (before && before.account !== session.adminId) throw new Refusal("SESSION_EXPIRED", 401);
      return this.keep(session);
    } catch (error) {
      if (before && isFinal(error)) {
        this.tokens = undefined;
        this.onLost();
      }
      throw error;
    }
  }

  private keep({ adminId, accessToken, expiresIn }: Wire["Session"]): string {
    this.tokens = { account: adminId, accessToken, renewAt: Date.now() + expiresIn * 1000 - RENEWED_EARLY_MS };
    return accessToken;
  }
}

/** One tab at a time: all share the cookie, and a refresh token that is used twice ends the session. */
async function ask(route: string, body: object, timeoutMs?: number, setupToken?: string): Promise<Wire["Session"]> {
  const headers = {
    "Content-Type": "application/json",
    "X-Session-Cookie": "true",
    ...(setupToken && { "X-Setup-Token": setupToken }),
  };
  const request = { method: "POST", headers, body: JSON.stringify(body) };
  const send = () => exchange<Wire["Session"]>(`/v1/admins/${route}`, { timeoutMs }, request);
  return "locks" in navigator ? await navigator.locks.request("session", send) : await send();
}
