import type { Status } from "./status";

export const TABS: Status[] = ["placed", "packed", "shipped", "delivered"];
