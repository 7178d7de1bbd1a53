/** Tells the events of a run to the console's report and to the program's own formatters, which are GenServers. */
import { badmatch } from "../../../../../runtime/errors.ts";
import type { Process } from "../../../../../runtime/process.ts";
import { apply, type Blocking } from "../../../../../runtime/stack.ts";
import { alias, atom, isTagged, list, OK, Pid, toArray, type Term } from "../../../../../runtime/terms.ts";
import { CLI_FORMATTER, option, options } from "../suite.ts";
import { ConsoleReport } from "./console.ts";

export type RunEvent =
  | ("suite_started" | "suite_finished" | "module_started" | "module_finished")
  | ("test_started" | "test_finished" | "max_failures_reached");

const GEN_SERVER = alias("GenServer");

export class Formatters {
  private constructor(
    private readonly p: Process,
    private readonly report: ConsoleReport | undefined,
    private readonly servers: readonly Term[],
  ) {}

  static *start(p: Process): Blocking<Formatters> {
    const settings = list(options(p).entries());
    const modules = toArray(option(p, "formatters")) ?? [];
    const servers: Term[] = [];
    for (const module of modules.filter((each) => each !== CLI_FORMATTER)) {
      const started = apply(p, GEN_SERVER, atom("start"), [module, settings]) ?? (yield);
      if (!isTagged(started, OK, 2)) throw badmatch(started);
      servers.push(started[1]);
    }
    const formatters = new Formatters(p, modules.includes(CLI_FORMATTER) ? new ConsoleReport(p) : undefined, servers);
    yield* formatters.tell("suite_started", settings);
    return formatters;
  }

  *tell(event: RunEvent, subject?: Term): Blocking<void> {
    const message = subject === undefined ? atom(event) : [atom(event), subject];
    for (const server of this.servers) void (apply(this.p, GEN_SERVER, atom("cast"), [server, message]) ?? (yield));
    if (this.servers.length > 0) yield* this.p.runtime.scheduler.giveWay();
    if (this.report !== undefined) yield* this.report.hear(event, subject);
  }

  /** Waits until each has handled all that it was told. */
  *stop(): Blocking<void> {
    for (const server of this.servers) {
      if (server instanceof Pid && server.process) void (apply(this.p, GEN_SERVER, atom("stop"), [server]) ?? (yield));
    }
  }
}
