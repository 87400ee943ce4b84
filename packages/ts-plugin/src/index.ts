import type TypeScript from "typescript";
import { ProjectChecker } from "./project-checker.ts";
import { withFindings } from "./service.ts";
import { announceCodes } from "./supported-codes.ts";

// When a tsconfig changes, tsserver loads its plugins again on top of the service that they already wrap.
const checkers = new WeakMap<TypeScript.server.Project, ProjectChecker>();

const init: TypeScript.server.PluginModuleFactory = ({ typescript: ts }) => {
  let checker: ProjectChecker | undefined;
  return {
    create(info) {
      const { project, languageService } = info;
      // An editor's second, syntax-only server resolves no imports, so its types would mislead.
      if (project.projectService.serverMode !== ts.LanguageServiceMode.Semantic) return languageService;
      checker = checkers.get(project);
      if (checker) {
        checker.configure(info.config);
        return languageService;
      }
      checker = new ProjectChecker(ts, info);
      checkers.set(project, checker);
      announceCodes(ts);
      return withFindings(ts, languageService, checker);
    },
    onConfigurationChanged(options: unknown) {
      checker?.configure(options);
      checker?.project.refreshDiagnostics();
    },
  };
};

export default init;
