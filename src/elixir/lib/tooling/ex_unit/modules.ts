import type { LibraryModule } from "../../../../runtime/modules.ts";
import { elixirModule } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { NIL } from "../../../../runtime/terms.ts";
import { exceptionModule } from "../../reporting/exceptions/declare.ts";
import { phrase, verbatim } from "../../reporting/phrase.ts";
import { assertionFunctions, expansions } from "./asserting/checks.ts";
import { ASSERTION_FIELDS, NO_VALUE } from "./asserting/error.ts";
import { assertionMacros } from "./asserting/macros.ts";
import { captureIoModule, captureLogModule } from "./capture.ts";
import { caseModule } from "./defining/case.ts";
import { caseTemplateModule, setupCallbacks } from "./defining/setup.ts";
import { doctestModule } from "./doctest/doctest.ts";
import { exUnitModule } from "./ex_unit.ts";
import { formatTimes } from "./reporting/console.ts";
import { formatAssertion, formatModuleFailure, formatTestFailure } from "./reporting/failures.ts";
import { resourceFunctions } from "./running/resources.ts";
import { TEST, TEST_MODULE } from "./suite.ts";

const TIMEOUT_ADVICE = `Allow it more milliseconds, or :infinity, with "@tag timeout: x", "@moduletag timeout: x" or "ExUnit.start(timeout: x)"`;

const errors: readonly LibraryModule[] = [
  exceptionModule("ExUnit.AssertionError", ASSERTION_FIELDS),
  // Declared second, so that this `message/1` replaces the usual one.
  elixirModule("ExUnit.AssertionError", (m) => {
    m.pure("no_value", [], () => NO_VALUE);
    m.blocking("message", [t.map], function* (p, error) {
      return `\n\n${yield* formatAssertion(p, error)}`;
    });
  }),
  exceptionModule(
    "ExUnit.TimeoutError",
    { timeout: NIL, type: NIL },
    {
      message: ({ timeout, type }) =>
        phrase`${verbatim(type)} timed out after ${timeout}ms. ${verbatim(TIMEOUT_ADVICE)}`,
    },
  ),
  ...["DuplicateTestError", "DuplicateDescribeError", "DocTest.Error"].map((name) =>
    exceptionModule(`ExUnit.${name}`, { message: NIL }),
  ),
];

/** The last two arguments of a failure's formatter are a width and a fun that paints; the text here is plain. */
const formatterModule = elixirModule("ExUnit.Formatter", (m) => {
  m.blocking("format_test_failure", [TEST.param, t.list, t.int, t.any, t.any], formatTestFailure);
  m.blocking("format_test_all_failure", [TEST_MODULE.param, t.list, t.int, t.any, t.any], formatModuleFailure);
  m.blocking("format_assertion_error", [t.map], formatAssertion);
  m.pure("format_times", [t.map], formatTimes);
});

export const exUnitModules: readonly LibraryModule[] = [
  exUnitModule,
  caseModule,
  caseTemplateModule,
  elixirModule("ExUnit.Callbacks", setupCallbacks, resourceFunctions),
  elixirModule("ExUnit.Assertions", assertionMacros, assertionFunctions, expansions),
  captureIoModule,
  captureLogModule,
  doctestModule,
  formatterModule,
  // Older scripts say this before `ExUnit.run/0`, which now needs no telling.
  elixirModule("ExUnit.Server", (m) => m.pure("modules_loaded", [t.optional(t.any, NIL)], () => 0)),
  elixirModule("ExUnit.Test", TEST.define),
  elixirModule("ExUnit.TestModule", TEST_MODULE.define),
  ...errors,
];
