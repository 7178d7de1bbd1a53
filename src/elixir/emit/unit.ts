/** Compiles a set of functions that call one another, such as a module, to one piece of JavaScript. */
import { undefinedFunction, type Modules } from "../../runtime/modules.ts";
import type { Atom, Code } from "../../runtime/terms.ts";
import { signature, type FunctionDefinition } from "../core.ts";
import { emitFunction } from "./function.ts";

export class Unit {
  private readonly constants = new Map<unknown, string>();
  private readonly values: unknown[] = [];
  private readonly sources: string[] = [];
  private readonly locals = new Map<string, string>();
  private functions: readonly Code[] = [];

  constructor(
    readonly modules: Modules,
    readonly module: Atom,
    /** Numbers the `fn`s. */
    readonly nextIndex: () => number,
  ) {}

  /** The only way for a value to reach generated code, so that nothing needs escaping. */
  constant(value: unknown): string {
    if (typeof value === "number") return value < 0 ? `(${value})` : String(value);
    let name = this.constants.get(value);
    if (name === undefined) this.constants.set(value, (name = `k${this.values.push(value) - 1}`));
    return name;
  }

  /** Reserves a name for a function whose source `define` will give. */
  reserve(): string {
    return `f${this.sources.push("") - 1}`;
  }

  define(name: string, source: string): void {
    this.sources[Number(name.slice(1))] = source;
  }

  /** A missing function can only be met by a macro that runs while its own module is still being defined. */
  local(name: Atom, arity: number): string {
    return this.locals.get(signature(name, arity)) ?? this.constant(undefinedFunction(this.module, name));
  }

  /** The code of each definition, in order. */
  compile(definitions: readonly FunctionDefinition[]): readonly Code[] {
    const names = definitions.map(({ name, arity }) => {
      const reserved = this.reserve();
      this.locals.set(signature(name, arity), reserved);
      return reserved;
    });
    definitions.forEach((definition, index) => emitFunction(this, names[index]!, definition));
    const constants = this.values.map((_, index) => `const k${index}=k[${index}];`).join("");
    const all = this.sources.map((_, index) => `f${index}`);
    this.functions = this.evaluate(`${constants}\n${this.sources.join("\n")}\nreturn [${all}]`) as Code[];
    this.constants.clear();
    this.sources.length = 0;
    return this.functions.slice(0, definitions.length);
  }

  /** Compiles one more function expression, later, over the same constants and functions. */
  extend(source: string): unknown {
    const used = [...new Set(source.match(/\b[kf]\d+\b/g))];
    return this.evaluate(
      `${used.map((name) => `const ${name}=${name[0]}[${name.slice(1)}];`).join("")}\nreturn (${source})`,
    );
  }

  private evaluate(body: string): unknown {
    return new Function("k", "f", `"use strict";${body}`)(this.values, this.functions);
  }
}
