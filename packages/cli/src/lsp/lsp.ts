// The entry of `casewise lsp`, bundled apart so that `casewise check` never loads it.
// The connection ends the process: on `exit`, at the end of its input, and when the editor's process is gone.
import { createConnection } from "vscode-languageserver/node";
import { initialize } from "./server.ts";

const connection = createConnection(process.stdin, process.stdout);
connection.onInitialize((params) => initialize(connection, params));
connection.listen();
