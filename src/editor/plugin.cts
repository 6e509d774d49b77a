// The language-service plugin that tsconfig.base.json names. tsserver loads plugins with `require`, hence CommonJS.
import type ts from "typescript";
import type * as Diagnostics from "./diagnostics.js" with { "resolution-mode": "import" };

function create({ languageService, project }: ts.server.PluginCreateInfo, editor: typeof ts): ts.LanguageService {
  let findErrors: Diagnostics.ErrorFinder | undefined;
  if (process.features.require_module) {
    findErrors = (require("./diagnostics.js") as typeof Diagnostics).createErrorFinder(editor.version);
  } else {
    // Before Node 20.19 an ES module can only arrive later; the editor then asks again.
    import("./diagnostics.js").then(
      ({ createErrorFinder }) => {
        findErrors = createErrorFinder(editor.version);
        project.refreshDiagnostics();
      },
      (error: unknown) => project.projectService.logger.info(`tsfilter's plugin did not load: ${String(error)}`),
    );
  }

  return {
    ...languageService,
    getSemanticDiagnostics(fileName) {
      const typeErrors = languageService.getSemanticDiagnostics(fileName);
      const program = languageService.getProgram();
      return findErrors && program ? findErrors(program, fileName, typeErrors) : typeErrors;
    },
  };
}

const plugin: ts.server.PluginModuleFactory = ({ typescript }) => ({ create: (info) => create(info, typescript) });

export = plugin;
