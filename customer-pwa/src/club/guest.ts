import type { Wire } from "../shell/api/wire";

export type Guest = Wire["Guest"];
