import Handlebars from "handlebars";
import { parse } from "yaml";
import { kept } from "../cache/memo.js";
import type { OtherFile, OwnTemplates } from "../input/other-file.js";
import type { Helpers } from "./helpers/helper.js";
import { runOwnTemplate } from "./own-templates.js";
import { PREPARED_LABELS, PREPARED_TEMPLATES } from "./prepared.js";
import { endless, TemplateError, unknownName } from "./template-error.js";
import { compileTemplate, fingerprint } from "./template-tree.js";
import { labelsSchema, type Labels } from "./vocabulary.js";

const TEMPLATE_NAME = /^[\p{L}\d_-]+(\/[\p{L}\d_-]+)*$/u;
const DEEPEST_INCLUDE = 30;
const MOST_INCLUDES = 100_000;

/** The files under `templates/`, each read and compiled once. */
export class ShippedTemplates {
  readonly read: (path: string) => string;
  private readonly byName = new Map<string, TemplateSpecification>();
  private readonly bySource = new Map<string, TemplateSpecification>();
  private readonly parsedLabels = new Map<string, Labels>();

  constructor(read: (path: string) => string) {
    this.read = read;
  }

  labels(folder: string): Labels {
    return kept(this.parsedLabels, folder, () => {
      const source = this.read(`${folder}/labels.yaml`);
      return PREPARED_LABELS.get(fingerprint(source))?.() ?? labelsSchema.parse(parse(source));
    });
  }

  template(name: string): TemplateSpecification {
    return kept(this.byName, name, () => {
      const source = this.source(name);
      return PREPARED_TEMPLATES.get(fingerprint(source))?.() ?? this.compile(source);
    });
  }

  compile(source: string): TemplateSpecification {
    return kept(this.bySource, source, () => compileTemplate(source));
  }

  private source(name: string): string {
    try {
      return this.read(`${name}.hbs`);
    } catch {
      throw unknownName(`${name}.hbs`, "include");
    }
  }
}

/** The templates of one note: a department's own where it has them, and ours for the rest. */
export class Templates {
  /** The department's files that the note has read. */
  readonly used: OtherFile[] = [];
  readonly shipped: ShippedTemplates;
  private readonly ownTemplates: OwnTemplates | undefined;
  private readonly files = new Map<string, OtherFile | null>();
  private depth = 0;
  private runs = 0;

  constructor(shipped: ShippedTemplates, own?: OwnTemplates) {
    this.shipped = shipped;
    this.ownTemplates = own;
  }

  own(path: string): OtherFile | undefined {
    if (!this.files.has(path)) {
      const file = this.ownTemplates?.(path);
      this.files.set(path, file ?? null);
      if (file) this.used.push(file);
    }
    return this.files.get(path) ?? undefined;
  }

  /** A department's labels need hold only those that it changes. */
  labels(folder: string): Labels {
    const ours = this.shipped.labels(folder);
    const theirs = this.own(`${folder}/labels.yaml`)?.data(labelsSchema);
    if (theirs === undefined) return ours;
    return {
      words: { ...ours.words, ...theirs.words },
      symbols: { ...ours.symbols, ...theirs.symbols },
      sources: { ...ours.sources, ...theirs.sources },
    };
  }

  /** Returns Markdown in which every printed value is a token. */
  run(name: string, context: unknown, helpers: Helpers): string {
    if (!TEMPLATE_NAME.test(name)) throw unknownName(name, "include");
    if (this.depth >= DEEPEST_INCLUDE || ++this.runs > MOST_INCLUDES) throw endless();
    this.depth++;
    try {
      const file = this.own(`${name}.hbs`);
      if (file) return runOwnTemplate(file, (source) => this.shipped.compile(source), context, helpers);
      // Made anew for each run: a template holds on to its last helpers, and through them to the whole note.
      return Handlebars.template(this.shipped.template(name))(context, { helpers });
    } catch (error) {
      if (error instanceof TemplateError) error.message = `${name}.hbs: ${error.message}`;
      throw error;
    } finally {
      this.depth--;
    }
  }
}
