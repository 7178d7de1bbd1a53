/**
 * Reads Live Markdown. A top-level `elixir` fence is a code cell, unless `force_markdown` precedes it. What we add
 * to the format is in comments that Livebook shows as nothing: `<!-- cell:{...} -->` and `<!-- drill:{...} -->`.
 */
import { Lexer, type Token, type Tokens } from "marked";
import * as v from "valibot";
import type { Cell, CodeCell, DrillCell, Notebook } from "./document.ts";

const Id = v.pipe(v.string(), v.regex(/^[\w-]+$/, "an id is made of letters, digits, _ and -"));
const DrillMark = v.strictObject({ id: Id });
const CellMark = v.strictObject({
  id: Id,
  autorun: v.optional(v.boolean()),
  choice: v.optional(v.strictObject({ after: v.string(), options: v.pipe(v.array(v.string()), v.minLength(2)) })),
});

/** Throws an `Error` that names the cause if a mark or a drill is malformed. */
export function readNotebook(text: string): Notebook {
  const tokens: Token[] = new Lexer().blockTokens(text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"));
  const cells: Cell[] = [];
  const ids = new Set<string>();
  let title: string | undefined;
  let prose = "";

  const add = (cell: Cell): void => {
    if (ids.has(cell.id)) throw new Error(`Two cells have the id "${cell.id}".`);
    ids.add(cell.id);
    cells.push(cell);
  };
  const idFor = (source: string): string => {
    let id = `~${digest(source)}`;
    while (ids.has(id)) id += "+";
    return id;
  };
  const endProse = (): void => {
    if (prose.trim() !== "") add({ type: "markdown", id: idFor(prose), source: trimLines(prose) });
    prose = "";
  };
  const addCode = (source: string, mark: v.InferOutput<typeof CellMark> | undefined): void => {
    endProse();
    const id = mark?.id ?? idFor(source);
    add({ type: "code", id, source, autorun: mark?.autorun ?? false, choice: mark?.choice } satisfies CodeCell);
  };

  for (let token; (token = tokens.shift());) {
    const mark = markOf(token);
    if (mark?.kind === "drill") {
      endProse();
      add(readDrill(readMark(DrillMark, mark).id, tokens));
    } else if (mark?.kind === "cell") {
      const settings = readMark(CellMark, mark);
      const code = nextBlock(tokens);
      if (!isElixir(code)) throw new Error(`The mark of cell "${settings.id}" must stand just above an elixir fence.`);
      addCode(code.text, settings);
    } else if (mark?.kind === "livebook") {
      if (/"force_markdown"\s*:\s*true/.test(mark.json)) prose += nextBlock(tokens)?.raw ?? "";
      else if (/"break_markdown"\s*:\s*true/.test(mark.json)) endProse();
    } else if (isElixir(token)) addCode(token.text, undefined);
    else if (title === undefined && isHeading(token) && token.depth === 1) title = token.text;
    else prose += token.raw + (opensDetails(token) ? rawOf(restOfDetails(token, tokens)) : "");
  }
  endProse();
  return { title: title ?? "Untitled notebook", cells };
}

/** A drill is a heading, a task, a starter, and then `<details>` blocks that are told apart by their summaries. */
function readDrill(id: string, tokens: Token[]): DrillCell {
  const malformed = (problem: string): Error => new Error(`Drill "${id}" ${problem}.`);
  const heading = nextBlock(tokens);
  if (!isHeading(heading)) throw malformed("must begin with a heading");
  let task = "";
  let starter: Token | undefined;
  while (!isElixir((starter = tokens.shift()))) {
    const mark = starter && markOf(starter);
    if (mark?.kind === "livebook") task += nextBlock(tokens)?.raw ?? "";
    else if (starter === undefined || mark || opensDetails(starter)) throw malformed("has no starter");
    else task += starter.raw;
  }

  const parts = readParts(tokens);
  const unknown = parts.find(({ summary }) => !/^(Hint|Solution$|Check$|Another answer|Wrong answer: )/.test(summary));
  if (unknown) throw malformed(`has a part that is no part of a drill: "${unknown.summary}"`);
  const all = (kind: string): Part[] => parts.filter(({ summary }) => summary.startsWith(kind));
  const one = (kind: string): Part => {
    if (all(kind).length !== 1) throw malformed(`needs exactly one "${kind}"`);
    return all(kind)[0]!;
  };
  const code = ({ summary, body }: Part): string => {
    const fence = body.find(isElixir);
    if (fence === undefined) throw malformed(`has no elixir fence under "${summary}"`);
    return fence.text;
  };
  return {
    type: "drill",
    id,
    title: heading.text,
    task: trimLines(task),
    source: starter.text,
    hints: all("Hint").map(({ body }) => trimLines(rawOf(body))),
    solution: code(one("Solution")),
    why: trimLines(rawOf(one("Solution").body.filter((token) => !isElixir(token)))),
    check: code(one("Check")),
    alternatives: all("Another answer").map(code),
    wrongAnswers: all("Wrong answer: ").map((part) => ({
      source: code(part),
      says: part.summary.slice("Wrong answer: ".length),
    })),
  };
}

interface Part {
  readonly summary: string;
  readonly body: readonly Token[];
}

function readParts(tokens: Token[]): Part[] {
  const parts: Part[] = [];
  for (;;) {
    const opening = tokens.find((token) => token.type !== "space");
    if (opening === undefined || !opensDetails(opening)) return parts;
    nextBlock(tokens);
    const whole = opening.raw + rawOf(restOfDetails(opening, tokens));
    const [, summary = "", body = ""] = /<summary>(.*?)<\/summary>(.*)<\/details>/s.exec(whole) ?? [];
    parts.push({ summary: summary.trim(), body: new Lexer().blockTokens(body) });
  }
}

/** Takes the tokens up to the one that closes `opening`. A fence among them is no cell. */
function restOfDetails(opening: Token, tokens: Token[]): Token[] {
  const nesting = ({ type, raw }: Token): number =>
    type === "code" ? 0 : raw.split(/<details\b/).length - raw.split("</details>").length;
  let depth = nesting(opening);
  if (depth <= 0) return [];
  return tokens.splice(0, tokens.findIndex((token) => (depth += nesting(token)) <= 0) + 1);
}

interface Mark {
  readonly kind: string;
  readonly json: string;
}

function markOf(token: Token): Mark | undefined {
  const match = token.type === "html" ? /^<!--\s*(cell|drill|livebook):(.*)-->\s*$/s.exec(token.raw) : null;
  return match ? { kind: match[1]!, json: match[2]!.trim() } : undefined;
}

function readMark<S extends v.GenericSchema>(schema: S, { kind, json }: Mark): v.InferOutput<S> {
  try {
    return v.parse(schema, JSON.parse(json));
  } catch (cause) {
    throw new Error(`Cannot read the mark ${kind}:${json} (${(cause as Error).message}).`, { cause });
  }
}

function nextBlock(tokens: Token[]): Token | undefined {
  while (tokens[0]?.type === "space") tokens.shift();
  return tokens.shift();
}

const isElixir = (token: Token | undefined): token is Tokens.Code => token?.type === "code" && token.lang === "elixir";
const isHeading = (token: Token | undefined): token is Tokens.Heading => token?.type === "heading";
const opensDetails = (token: Token): boolean => token.type === "html" && /^\s*<details\b/.test(token.raw);
const rawOf = (tokens: readonly Token[]): string => tokens.map((token) => token.raw).join("");
const trimLines = (text: string): string => text.replace(/^\s*\n/, "").trimEnd();

/** FNV-1a. An unmarked cell is known by its text, so it keeps its id wherever it moves. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193);
  return (hash >>> 0).toString(36);
}
