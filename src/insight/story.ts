/** What just happened, in plain words. Each sentence states one recorded fact, or several of one kind. */
import { isCleanExit, KILL } from "../otp/reasons.ts";
import { NORMAL } from "../runtime/terms.ts";
import { hasGivenUp, isUnstarted } from "./fate.ts";
import type { Death, Entry, Journal, Page, Party, Signal } from "./journal.ts";
import type { Cast } from "./places.ts";
import { count, line, reasonText, series } from "./wording.ts";

const MOST_SENTENCES = 7;

/** A sentence about some processes. Neighbours with the same `topic` are told as one. */
interface Fact {
  readonly topic: string;
  readonly names: string[];
  readonly tell: (names: string, isPlural: boolean) => string;
  /** Whether it begins a story, and does not just follow from one. */
  readonly opens?: boolean;
}

export class Story {
  private facts: Fact[] = [];
  private isPartial = false;

  constructor(
    private readonly cast: Cast,
    private readonly journal: Journal,
  ) {}

  /** The story so far, if this page adds to it. A slow shutdown or restart is told as it unfolds. */
  follow({ entries, overflowed }: Page): string | undefined {
    const facts = entries.flatMap((entry) => this.factsOf(entry));
    if (facts.length === 0) return undefined;
    if (facts[0]!.opens || this.facts.length >= MOST_SENTENCES) this.clear();
    this.isPartial ||= overflowed;
    for (const fact of facts) {
      const last = this.facts.at(-1);
      if (last?.topic !== fact.topic) this.facts.push(fact);
      else last.names.push(...fact.names.filter((name) => !last.names.includes(name)));
    }
    const sentences = this.facts.map(({ names, tell }) => {
      const told =
        this.isPartial && names.length > 5 ? `${names.slice(0, 2).join(", ")} and many more` : series(names, String);
      return tell(told, names.length > 1).replace(/^the /, "The ");
    });
    // In a storm, how it began and how it ended matter most.
    if (sentences.length > MOST_SENTENCES) sentences.splice(2, sentences.length - MOST_SENTENCES + 1, "…");
    return sentences.join(" ") + (this.isPartial ? " More happened than can be told here." : "");
  }

  clear(): void {
    this.facts = [];
    this.isPartial = false;
  }

  private factsOf(entry: Entry): Fact[] {
    switch (entry.type) {
      case "signal":
        return this.signalFacts(entry);
      case "died":
        return [...this.deathFacts(entry), ...notRestarted(entry)];
      case "started": {
        const { restartedBy: by, process } = entry;
        const who = by && this.journal.party(process.pid);
        if (by === undefined || who === undefined) return [];
        const { strategy } = by.process.role!.supervision!;
        const tell: Fact["tell"] = (names) => `${by.name} (${strategy}) restarted ${names}.`;
        return [fact(`restarted ${by.name}`, who, tell)];
      }
      case "host": {
        const what = { stopped: "went down", split: "was cut off", healed: "can be reached again" }[entry.change];
        const name = line(entry.node.name);
        return [fact(`${name} ${what}`, { name }, () => `The node ${name} ${what}.`, true)];
      }
      case "gave_up": {
        const { maxRestarts, maxSeconds } = entry.who.process.role!.supervision!;
        const limit = `${count(maxRestarts, "restart")} in ${count(maxSeconds, "second")}`;
        return [fact("gave up", entry.who, (names) => `${names} allows only ${limit}, so it gave up.`)];
      }
    }
  }

  /** A signal that kills is told of with the death. */
  private signalFacts({ from, to, reason, via, outcome, isOrder }: Signal): Fact[] {
    if (via === "link" || isOrder || outcome === "died") return [];
    const sent = `${this.subject(from)} sent the exit signal ${reasonText(reason)} to`;
    const effect =
      outcome === "trapped"
        ? "With exits trapped, it arrived as a message."
        : "It was ignored, as :normal is unless exits are trapped.";
    return [fact(sent + outcome, to, (names) => `${sent} ${names}. ${effect}`, true)];
  }

  private deathFacts({ who, reason, signal, seat }: Death): Fact[] {
    const why = reasonText(reason);
    if (!who.process.node.running) return [fact("lost", who, (names) => `${names} went with it.`)];
    if (hasGivenUp(who.process)) return [];
    if (signal === undefined && reason !== NORMAL && isUnstarted(who.process)) {
      const cause = isCleanExit(reason) ? "" : `, with ${why}`;
      return [fact(`unstarted ${why}`, who, (names) => `${names} failed to start${cause}.`, seat === undefined)];
    }
    if (signal === undefined || (signal.outcome === "trapped" && signal.via === "exit" && !signal.isOrder)) {
      if (!isCleanExit(reason)) return [fact(`crashed ${why}`, who, (names) => `${names} crashed with ${why}.`, true)];
      const isNews = seat?.restart === "permanent" || seat?.restart === "transient" || reason !== NORMAL || signal;
      return isNews ? [fact(`exited ${why}`, who, (names) => `${names} exited with ${why}.`, !signal)] : [];
    }
    const { from } = signal;
    if (signal.isOrder) return [fact(`stopped ${from.name}`, who, (names) => `${from.name} stopped ${names}.`)];
    if (signal.via === "link") {
      return [fact("linked", who, (names, many) => `${many ? "Links" : "A link"} took down ${names} too.`)];
    }
    const subject = this.subject(from);
    const tell: Fact["tell"] = (names) =>
      signal.reason === KILL ? `${subject} killed ${names}.` : `${subject} ended ${names} with the exit signal ${why}.`;
    return [fact(`ended ${subject} ${why}`, who, tell, true)];
  }

  private subject({ process, name }: Party): string {
    return this.cast.isHand(process) ? "You" : this.cast.isEvaluator(process) ? "Your code" : name;
  }
}

/** Why a supervisor does nothing about a death. */
function notRestarted({ who, reason, signal, seat }: Death): Fact[] {
  if (seat === undefined || signal?.isOrder || !seat.supervisor.process.alive) return [];
  const { restart, supervisor } = seat;
  if (restart === "permanent" || (restart === "transient") !== isCleanExit(reason)) return [];
  const rule = restart === "temporary" ? "a temporary child" : "a transient child after a clean exit";
  return [fact(`left ${restart}`, who, () => `${supervisor.name} does not restart ${rule}.`)];
}

function fact(topic: string, { name }: Pick<Party, "name">, tell: Fact["tell"], opens = false): Fact {
  return { topic, names: [name], tell, opens };
}
