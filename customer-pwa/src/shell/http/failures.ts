import { errorSentence } from "../texts/errors";
import { language } from "../texts/language";
import { t } from "../texts/shell";
import type { Wire } from "./wire";

/** The server's own no, with a code from the API's list. Any other error means that no answer came. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    readonly status: number,
    /** The server's clock, as its `Date` header. */
    readonly date?: string,
    /** Where the shop has gone, with `TENANT_MOVED`. */
    readonly movedTo?: Wire["MovedTo"],
    /** The input that was refused, and what is expected of it. */
    readonly fault?: Pick<Wire["Problem"], "field" | "expected">,
  ) {
    super(code);
  }

  /** Whether the same request may succeed later. */
  get isTransient(): boolean {
    return this.status === 429 || this.status >= 500;
  }
}

/** A change was held back, since an earlier one to the same address has no answer yet. */
export class EarlierChangePending extends Error {}

/** Ends the wait for a pending change that was given up, or whose page was left. There is nothing to tell the user. */
export class WaitAbandoned extends Error {}

export function isRefusal(error: unknown, code: string): boolean {
  return error instanceof Refusal && error.code === code;
}

/** Whether the server has said no for good, rather than being out of reach or busy. */
export function isFinal(error: unknown): error is Refusal {
  return error instanceof Refusal && !error.isTransient;
}

export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

export function sentenceFor(error: Error): string {
  if (error instanceof EarlierChangePending) return t("earlierPending");
  if (!(error instanceof Refusal)) return t("unreachableHelp");
  return error.fault?.expected?.[language] ?? errorSentence(error.code) ?? t("refusedHelp");
}
