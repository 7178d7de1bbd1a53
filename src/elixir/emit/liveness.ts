/** Finds the variables that a suspended frame must keep, by walking the statements backward. */
import type { Statements } from "./statements.ts";

type Live = ReadonlySet<string>;

const NONE: Live = new Set();
const VARIABLE = /\b[acv]\d+\b/g;

export function markLive(statements: Statements): void {
  liveBefore(statements, NONE, new Map(), NONE);
}

/** `atLabels` is what each `break` needs, and `onRaise` what the enclosing `try` needs after an error. */
function liveBefore(statements: Statements, after: Live, atLabels: Map<string, Live>, onRaise: Live): Set<string> {
  let live = new Set(after);
  const use = (code: string): void => code.match(VARIABLE)?.forEach((name) => live.add(name));
  const nested = (body: Statements, end: Live, raise = onRaise): Set<string> => liveBefore(body, end, atLabels, raise);
  for (const statement of statements.toReversed()) {
    switch (statement.type) {
      case "set":
      case "call":
        live.delete(statement.target);
        if (statement.type === "call")
          statement.live = [...(onRaise.size === 0 ? live : new Set([...live, ...onRaise]))];
        use(statement.value);
        break;
      case "do":
        use(statement.code);
        break;
      case "leave":
      case "again":
        live = new Set();
        use(statement.type === "leave" ? statement.code : statement.args.join());
        break;
      case "if":
        for (const name of nested(statement.body, statement.body.at(-1)?.type === "break" ? NONE : live))
          live.add(name);
        use(statement.test);
        break;
      case "block":
        atLabels.set(statement.label, live);
        live = nested(statement.body, live);
        break;
      case "break":
        live = new Set(atLabels.get(statement.label));
        break;
      case "loop":
        live = nested(statement.body, nested(statement.body, NONE));
        break;
      case "try": {
        const raise = new Set([...onRaise, ...live]);
        raise.delete(statement.caught);
        live = new Set([...nested(statement.body, live, raise), ...raise]);
        break;
      }
    }
  }
  return live;
}
