// Where a template has gone wrong and why, when no helper was there to say.
import Handlebars from "handlebars";
import type { Place } from "../diagnostics/problem.js";
import type { OtherFile } from "../input/other-file.js";
import { takesNoArguments, unclosedTag } from "./template-error.js";

export interface Fault {
  readonly place: Place;
  readonly error: unknown;
}

interface Suspect {
  readonly name: string;
  readonly loc: hbs.AST.SourceLocation;
}

type Call = hbs.AST.MustacheStatement | hbs.AST.BlockStatement | hbs.AST.SubExpression;

const nameOf = (node: object): string => ("original" in node ? String(node.original) : "");

/** Finds the tags that Handlebars runs by itself. */
class Suspects extends Handlebars.Visitor {
  readonly partials: Suspect[] = [];
  readonly valuesWithArguments: Suspect[] = [];
  private readonly helpers: object;

  constructor(helpers: object) {
    super();
    this.helpers = helpers;
  }

  override accept(node: hbs.AST.Node | undefined): void {
    if (!node) return;
    const { type, loc } = node;
    if (/^(Partial|Decorator)/.test(type)) {
      const { name, path } = node as { name?: object; path?: object };
      this.partials.push({ name: nameOf(name ?? path ?? {}), loc });
    } else if ("path" in node) {
      const { path, params } = node as Call;
      const name = nameOf(path);
      if (params.length > 0 && !(name in this.helpers)) this.valuesWithArguments.push({ name, loc });
    }
    super.accept(node);
  }
}

export function placeOf(file: OtherFile, { start, end }: hbs.AST.SourceLocation): Place {
  return file.place(start.line, start.column + 1, start.line === end.line ? end.column - start.column : 2);
}

/** The parser's errors say where they are in two ways. */
function syntaxFault(file: OtherFile, error: Error): Fault | undefined {
  const { lineNumber, column = 0 } = error as { lineNumber?: number; column?: number };
  const [, stage, line] = /^(Parse|Lexical) error on line (\d+)/.exec(error.message) ?? [];
  if (lineNumber === undefined && line === undefined) return undefined;
  return {
    place: file.place(lineNumber ?? Number(line), column + 1),
    error: stage === "Lexical" ? unclosedTag() : error.message.replace(/^Parse error on line[^]*\n/, ""),
  };
}

function runningFault(file: OtherFile, error: Error, helpers: object): Fault | undefined {
  const suspects = new Suspects(helpers);
  try {
    suspects.accept(Handlebars.parseWithoutProcessing(file.text));
  } catch {
    // The parsing was what failed, and it named no line.
    return undefined;
  }
  const [value] = suspects.valuesWithArguments;
  if (value && error.name === "TypeError")
    return { place: placeOf(file, value.loc), error: takesNoArguments(value.name) };
  const isNamed = ({ name }: Suspect): boolean =>
    error.message.includes(` ${name} could`) || error.message.includes(`"${name}"`);
  const partial = suspects.partials.find(isNamed) ?? suspects.partials[0];
  return partial && { place: placeOf(file, partial.loc), error };
}

export function faultIn(file: OtherFile, error: Error, helpers: object): Fault {
  return syntaxFault(file, error) ?? runningFault(file, error, helpers) ?? { place: file.place(1, 1), error };
}
