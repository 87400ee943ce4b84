export { Cache } from "./cache/cache.ts";
export { digestOfData } from "./cache/digest.ts";
export { noMemory, type ProjectMemory } from "./cache/project-memory.ts";
export { runCached } from "./cache/run-cached.ts";
export {
  checkProjectFile,
  checkProjectFiles,
  compilerErrors,
  configured,
  type Analyse,
  type CheckedFile,
} from "./check-file.ts";
export type { CompilerOrigin } from "./compilers/choose.ts";
export { describeError, ruleOf, type CompilerError } from "./compilers/toolchain.ts";
export { attempt, Failure, isCompilerDeath, messageOf } from "./failure.ts";
export { kindOfPath, readText, realPath } from "./files/disk.ts";
export type { FileSystem, Layer } from "./files/file-system.ts";
export { Overlay } from "./files/overlay.ts";
export { isDeclaration } from "./files/kinds.ts";
export type { DiskChange } from "./files/stamps.ts";
export { locationIn, type Location } from "./files/text.ts";
export { withImporters } from "./importers.ts";
export { ancestorsOf, isInstalled, isWithin, pathIn, shownPath, withSlashes } from "./paths.ts";
export type { Project } from "./project.ts";
export { Selection, type Request } from "./run/selection.ts";
export type { Unread } from "./run/unread.ts";
export { Workspace, type WorkspaceOptions } from "./workspace.ts";
export type { Base } from "./since/base.ts";
export { BaseReader } from "./since/base-reader.ts";
export { expectCopy, folderBase } from "./since/folder-base.ts";
export { Repository, workTreeOf } from "./since/git.ts";
export { gitBase } from "./since/git-base.ts";
export { checkedSites, findNewVariants, type CheckedSites, type WorkTree } from "./since/new-variants.ts";
export { readSites } from "./since/read-sites.ts";
