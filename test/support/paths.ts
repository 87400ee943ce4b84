import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const TEST_ROOT = fileURLToPath(new URL("..", import.meta.url));
export const REPO_ROOT = join(TEST_ROOT, "..");
export const CASES = join(TEST_ROOT, "fixtures", "cases");
