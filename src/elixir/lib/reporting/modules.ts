import type { LibraryModule } from "../../../runtime/modules.ts";
import { ansiModule } from "./ansi.ts";
import { erlangIoModules } from "./erlang_io/io.ts";
import { exceptionFunctions } from "./exception.ts";
import { hintingExceptions } from "./exceptions/hints.ts";
import { standardExceptions } from "./exceptions/standard.ts";
import { algebraModule } from "./inspect/algebra.ts";
import { inspectModules } from "./inspect/implementations.ts";
import { ioModules } from "./io/io.ts";
import { ioStreamModules } from "./io/stream.ts";
import { stringIoModule } from "./io/string_io.ts";
import { loggerModule } from "./logging/elixir_logger.ts";
import { erlangLoggerModules } from "./logging/erlang_logger.ts";
import { shellModules } from "./shell.ts";

export const reportingModules: readonly LibraryModule[] = [
  ...inspectModules,
  algebraModule,
  exceptionFunctions,
  ...standardExceptions,
  ...hintingExceptions,
  ...ioModules,
  ...ioStreamModules,
  stringIoModule,
  ansiModule,
  ...erlangIoModules,
  loggerModule,
  ...erlangLoggerModules,
  ...shellModules,
];
