import "../texts/allErrors";
import { Refusal } from "./failures";
import { addressOf, exchange, newIdempotencyKey, persist, type Target } from "./http";
import type { Answer, Body, Method, PathFor } from "./wire";

/** How a device or an account proves itself. A card needs none, since its cookie goes along by itself. */
export interface Credential {
  /** Asked anew for each try. The path has no query. */
  headersFor(method: string, path: string, key: string): Promise<Record<string, string>>;
  /** Hears of each refusal, and says whether it has put the cause right. */
  mend(refusal: Refusal): Promise<boolean>;
  /** The first message on the WebSocket. */
  hello(): Promise<object>;
}

const PICTURE_MS = 30_000;

type Sending<Sent> = Target & { body?: Sent; key?: string };

/** The API, for a caller with a credential. What changes something is retried, always with the same key. */
export class Client {
  constructor(readonly credential: Credential) {}

  get<P extends PathFor<"get">>(path: P, target: Target = {}): Promise<Answer<P, "get">> {
    return this.send("get", path, { ...target, key: newIdempotencyKey() });
  }

  post<P extends PathFor<"post">>(path: P, sending: Sending<Body<P>>): Promise<Answer<P, "post">> {
    return this.change("post", path, sending);
  }

  put<P extends PathFor<"put">>(path: P, sending: Sending<Body<P, "put">>): Promise<Answer<P, "put">> {
    return this.change("put", path, sending);
  }

  delete<P extends PathFor<"delete">>(path: P, target: Target): Promise<Answer<P, "delete">> {
    return this.change("delete", path, target);
  }

  /** An `img` cannot send a credential, so the page fetches the picture for it. With a version the browser may keep it. */
  picture(path: PathFor<"get">, id: string, version?: string): Promise<Blob> {
    return this.send(
      "get",
      path,
      { id, query: version ? { v: version } : {}, timeoutMs: PICTURE_MS, key: newIdempotencyKey() },
      "blob",
    );
  }

  file(path: PathFor<"get">, target: Target): Promise<Blob> {
    return this.send("get", path, { ...target, timeoutMs: PICTURE_MS, key: newIdempotencyKey() }, "blob");
  }

  upload<P extends PathFor<"put">>(path: P, picture: Blob): Promise<Answer<P, "put">> {
    return this.change("put", path, { body: picture, timeoutMs: PICTURE_MS });
  }

  private change<T>(method: Method, path: string, { key = newIdempotencyKey(), ...rest }: Sending<unknown>) {
    return persist(() => this.send<T>(method, path, { ...rest, key }));
  }

  private async send<T>(
    method: Method,
    path: string,
    sending: Sending<unknown> & { key: string },
    as?: "blob",
  ): Promise<T> {
    const { body, key, ...target } = sending;
    const verb = method.toUpperCase();
    const [type, content] = body instanceof Blob ? [body.type, body] : ["application/json", JSON.stringify(body)];
    for (let mended = false; ; mended = true) {
      const proof = await this.credential.headersFor(verb, addressOf(path, { id: target.id }), key);
      const headers = { "Idempotency-Key": key, "Content-Type": type, ...proof };
      try {
        return await exchange<T>(path, target, { method: verb, headers, body: content }, as);
      } catch (error) {
        if (!(error instanceof Refusal && (await this.credential.mend(error))) || mended) throw error;
      }
    }
  }
}
