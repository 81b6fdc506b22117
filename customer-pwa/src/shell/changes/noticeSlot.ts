import type { ComponentType } from "preact";

/** Filled by the API's client. A stamp's pages have no pending changes, and so are spared that code. */
export const noticeSlot: { Notice?: ComponentType<{ withoutSettled?: boolean }> } = {};
