import type * as z from "zod";
import { Mistake, type Finding, type Place } from "../diagnostics/problem.js";
import { decode } from "./decode.js";
import { Source } from "./source.js";
import { validate } from "./validate.js";

/** A file besides the assignment, such as a template. Its mistakes carry its name and their line with them. */
export class OtherFile {
  readonly name: string;
  readonly text: string;
  private readonly bytes: Uint8Array;
  private parsed: Source | undefined;

  constructor(name: string, bytes: Uint8Array) {
    this.name = name;
    this.bytes = bytes;
    this.text = decode(bytes).text;
  }

  /** In bytes. */
  get size(): number {
    return this.bytes.length;
  }

  place(line: number, column: number, length = 1): Place {
    return { file: this.name, line, column, length, text: this.text.split("\n")[line - 1] ?? "" };
  }

  placeAt(offset: number, length = 1): Place {
    const before = this.text.slice(0, offset).split("\n");
    return this.place(before.length, (before.at(-1)?.length ?? 0) + 1, length);
  }

  find(words: string): Place | undefined {
    const at = this.text.indexOf(words);
    return at < 0 ? undefined : this.placeAt(at, words.length);
  }

  locate(finding: Finding): Place {
    const { line, column, length } = this.source.locate(finding);
    return this.place(line, column, length);
  }

  /** Reads it as YAML. Throws a Mistake with all that is wrong in it. */
  data<T>(schema: z.ZodType<T>): T {
    const broken = this.source.syntaxErrors.map(({ problem, place: { line, column, length } }) => ({
      problem,
      path: [],
      place: this.place(line, column, length),
    }));
    if (broken.length > 0) throw new Mistake(broken);
    const findings: Finding[] = [];
    const data = validate(schema, this.source.data, findings);
    if (data === undefined || findings.length > 0)
      throw new Mistake(findings.map((finding) => ({ ...finding, place: this.locate(finding) })));
    return data;
  }

  private get source(): Source {
    return (this.parsed ??= new Source(this.bytes));
  }
}

/** A department's own template at a path such as `ru/title-page.hbs`, if it has one. */
export type OwnTemplates = (path: string) => OtherFile | undefined;
