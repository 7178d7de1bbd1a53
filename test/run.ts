import { createRuntime } from "../src/elixir/library.ts";
import { runScript } from "../src/elixir/script.ts";

/** Runs Elixir source as the command line would. */
export function run(source: string, { seed = 0, name = "test.exs" } = {}) {
  let [stdout, stderr] = ["", ""];
  const status = runScript(createRuntime({ seed }), [{ name, source }], {
    stdout: (text) => (stdout += text),
    stderr: (text) => (stderr += text),
  });
  return { stdout, stderr, status };
}
