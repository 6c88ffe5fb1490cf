import Handlebars from "handlebars";

/** The helper through which every `{{…}}` passes, so that no value ever reaches the Markdown as markup. */
export const PRINT_HELPER = "$print";

/** Turns `{{x}}` and `{{{x}}}` into `{{$print x}}`, and `{{helper y}}` into `{{$print (helper y)}}`. */
class PrintEverything extends Handlebars.Visitor {
  override MustacheStatement(mustache: hbs.AST.MustacheStatement): void {
    const { path, params, hash, loc } = mustache;
    const value = params.length > 0 ? { type: "SubExpression", path, params, hash, loc } : path;
    const place = "original" in path ? path.original : "…";
    Object.assign(mustache, {
      path: {
        type: "PathExpression",
        parts: [PRINT_HELPER],
        original: PRINT_HELPER,
        depth: 0,
        data: false,
        loc,
      },
      params: [value, { type: "StringLiteral", value: place, original: place, loc }],
      hash: undefined,
    });
  }
}

/** The JavaScript of the template's specification. */
export function templateCode(source: string): string {
  const tree = Handlebars.parseWithoutProcessing(source);
  new PrintEverything().accept(tree);
  return Handlebars.precompile(tree, { noEscape: true, knownHelpers: { [PRINT_HELPER]: true } }) as string;
}

export function compileTemplate(source: string): TemplateSpecification {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- as `Handlebars.compile` does, which keeps the result to itself
  const specification = new Function(`return ${templateCode(source)}`) as () => TemplateSpecification;
  return specification();
}

/** Tells an edited template from the shipped one: its length and its FNV-1a hash. */
export function fingerprint(source: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < source.length; index++)
    hash = Math.imul(hash ^ source.charCodeAt(index), 0x01000193);
  return `${source.length}:${hash}`;
}
