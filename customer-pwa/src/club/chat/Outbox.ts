import { isFinal } from "../../shell/api/failures";
import { newIdempotencyKey } from "../../shell/api/http";
import type { Wire } from "../../shell/api/wire";

export interface Post {
  upload: (picture: Blob) => Promise<{ id: string }>;
  send: (message: Wire["NewMessage"], key: string) => Promise<unknown>;
}

interface Attempt {
  content: string | Blob;
  fleetingSeconds?: number;
  key: string;
  pictureId?: string;
}

/** Sending the same again after a lost answer repeats the request with its key, so the message arrives once. */
export class Outbox {
  private unanswered?: Attempt;

  constructor(private readonly post: Post) {}

  async send(content: string | Blob, fleetingSeconds?: number): Promise<void> {
    const before = this.unanswered;
    const isRetry = before?.content === content && before.fleetingSeconds === fleetingSeconds;
    const attempt: Attempt = isRetry ? before : { content, fleetingSeconds, key: newIdempotencyKey() };
    this.unanswered = attempt;
    try {
      const what =
        typeof content === "string"
          ? { text: content }
          : { pictureId: (attempt.pictureId ??= (await this.post.upload(content)).id) };
      await this.post.send({ ...what, fleetingSeconds }, attempt.key);
      this.unanswered = undefined;
    } catch (error) {
      if (isFinal(error)) this.unanswered = undefined;
      throw error;
    }
  }
}
