import { run } from "../../../run.ts";

/** Evaluates each key after `setup`. Gives, under the same key, how it inspects or what it raises. */
export function evaluated(cases: Record<string, string>, setup = "") {
  const sources = Object.keys(cases);
  const failure = 'inspect(e.__struct__) <> ": " <> Exception.message(e)';
  const shown = sources.map((source) => `IO.puts(try do inspect((${source})) rescue e -> ${failure} end)`);
  const { stdout, stderr, status } = run([setup, ...shown].join("\n"));
  if (status !== 0) throw new Error(stderr);
  const lines = stdout.split("\n");
  return Object.fromEntries(sources.map((source, index) => [source, lines[index]]));
}
