import "../texts/allErrors";
import { changeOf, REPLAY_ONLY, type Change, type Sender, type Sending, type Transport } from "../changes/Change";
import { sendUnannounced } from "../changes/deliver";
import { noticeSlot } from "../changes/noticeSlot";
import { PendingNotice } from "../changes/PendingNotice";
import { pendingChanges } from "../changes/PendingChanges";
import { addressOf, sendRequest, newIdempotencyKey, type Target } from "../http/request";
import { Refusal } from "../http/failures";
import type { Answer, Body, PathFor } from "../http/wire";

noticeSlot.Notice = PendingNotice;

/** How a device or an account proves itself. A card needs none, since its cookie goes along by itself. */
export interface Credential {
  /** The same after a reload, and different for each device, and for each account and tenant. */
  caller(): string;
  /** Asked anew for each try. The path has no query. */
  headersFor(method: string, path: string, key: string): Promise<Record<string, string>>;
  /** Hears of each refusal, and says whether it has put the cause right. */
  recoverFrom(refusal: Refusal): Promise<boolean>;
  /** The first message on the WebSocket. */
  hello(): Promise<object>;
  /** What to add to this device's clock, once the server has refused that as wrong. */
  readonly clockOffsetMs?: number;
}

const PICTURE_MS = 30_000;

type Request = Pick<Change, "method" | "path" | "target" | "key" | "body">;

/** The API, for a caller with a credential. Each change says what becomes of it if its answer is lost. */
export class Client implements Sender {
  constructor(readonly credential: Credential) {}

  get caller(): string {
    return this.credential.caller();
  }

  readonly transport: Transport = (change, replayOnly) => this.send(change, replayOnly ? REPLAY_ONLY : {});

  async get<P extends PathFor<"get">>(path: P, target: Target = {}): Promise<Answer<P, "get">> {
    const answer = await this.read<Answer<P, "get">>(path, target);
    // What has been read may show the result of a pending change.
    pendingChanges.lookUp(this.caller);
    return answer;
  }

  post<P extends PathFor<"post">>(path: P, sending: Sending<Body<P>>): Promise<Answer<P, "post">> {
    return this.change("POST", path, sending);
  }

  put<P extends PathFor<"put">>(path: P, sending: Sending<Body<P, "put">>): Promise<Answer<P, "put">> {
    return this.change("PUT", path, sending);
  }

  patch<P extends PathFor<"patch">>(path: P, sending: Sending<Body<P, "patch">>): Promise<Answer<P, "patch">> {
    return this.change("PATCH", path, sending);
  }

  delete<P extends PathFor<"delete">>(path: P, sending: Sending<never>): Promise<Answer<P, "delete">> {
    return this.change("DELETE", path, sending);
  }

  upload<P extends PathFor<"put">>(path: P, picture: Blob, sending: Sending<never>): Promise<Answer<P, "put">> {
    return this.change("PUT", path, { ...sending, body: picture, timeoutMs: PICTURE_MS });
  }

  /** An `img` cannot send a credential, so the page fetches the picture for it. With a version the browser may keep it. */
  picture(path: PathFor<"get">, id: string, version?: string): Promise<Blob> {
    return this.file(path, { id, query: version ? { v: version } : {} });
  }

  file(path: PathFor<"get">, target: Target): Promise<Blob> {
    return this.read(path, { ...target, timeoutMs: PICTURE_MS }, "blob");
  }

  /** For a file that is made from what is sent, and changes nothing. */
  fileFrom<P extends PathFor<"post">>(path: P, body: Body<P>): Promise<Blob> {
    return this.send(
      { method: "POST", path, target: { timeoutMs: PICTURE_MS }, key: newIdempotencyKey(), body },
      {},
      "blob",
    );
  }

  private read<T>(path: string, target: Target, as?: "blob"): Promise<T> {
    return this.send({ method: "GET", path, target, key: newIdempotencyKey() }, {}, as);
  }

  private change<T>(method: string, path: string, sending: Sending): Promise<T> {
    const change = changeOf(this.caller, method, path, sending);
    if ("ifLost" in sending) return sendUnannounced(change, this.transport);
    return pendingChanges.submit(change, this.transport, sending.onDone) as Promise<T>;
  }

  private async send<T>({ method, path, target, key, body }: Request, more: object, as?: "blob"): Promise<T> {
    const [type, content] = body instanceof Blob ? [body.type, body] : ["application/json", JSON.stringify(body)];
    for (let recovered = false; ; recovered = true) {
      const proof = await this.credential.headersFor(method, addressOf(path, { id: target.id }), key);
      const headers = { "Idempotency-Key": key, "Content-Type": type, ...more, ...proof };
      try {
        return await sendRequest<T>(path, target, { method, headers, body: content }, as);
      } catch (error) {
        if (!(error instanceof Refusal && (await this.credential.recoverFrom(error))) || recovered) throw error;
      }
    }
  }
}
