import type ts from "typescript";

/** tsserver calls this for each project that lists the plugin. */
declare const init: ts.server.PluginModuleFactory;

export = init;
