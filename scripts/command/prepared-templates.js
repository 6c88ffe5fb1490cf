// An esbuild plugin that fills the maps of src/note/prepared.ts.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { parse } from "yaml";
import { fingerprint, templateCode } from "../../dist/note/template-tree.js";
import { labelsSchema } from "../../dist/note/vocabulary.js";

/** Half of a compiled template is the position of each call, which nothing reads. */
const POSITIONS = /,"loc":\{"start":\{[^}]*\},"end":\{[^}]*\}\}/g;

const compiled = (source) => templateCode(source).replace(POSITIONS, "");

/** V8 reads JSON faster than it builds the same literal. */
const labelsOf = (source) =>
  `JSON.parse(${JSON.stringify(JSON.stringify(labelsSchema.parse(parse(source))))})`;

/** Writes each folder's templates and labels to a part that is loaded when a note needs one. Returns the maps' entries. */
function writeParts() {
  const names = readdirSync("templates", { recursive: true }).filter((name) =>
    /(\.hbs|labels\.yaml)$/.test(name),
  );
  const entries = { templates: [], labels: [] };
  mkdirSync("dist/cli/prepared", { recursive: true });
  for (const folder of new Set(names.map((name) => dirname(name)))) {
    const part = `prepared/${folder.replace(/\W/g, "-")}.cjs`;
    const makers = names
      .filter((name) => dirname(name) === folder)
      .map((name, index) => {
        const source = readFileSync(join("templates", name), "utf8");
        const isTemplate = name.endsWith(".hbs");
        const entry = `["${fingerprint(source)}", () => loadPart("${part}")[${index}]()]`;
        entries[isTemplate ? "templates" : "labels"].push(entry);
        return `() => (${isTemplate ? compiled(source) : labelsOf(source)})`;
      });
    const { code } = transformSync(`module.exports = [${makers}]`, { minify: true, charset: "ascii" });
    writeFileSync(join("dist/cli", part), code);
  }
  return entries;
}

export const preparedTemplates = {
  name: "prepared-templates",
  setup(bundler) {
    bundler.onLoad({ filter: /note[\\/]prepared\.ts$/ }, () => {
      const { templates, labels } = writeParts();
      // `loadPart` comes from the wrapper in src/cli/bundle.ts.
      return {
        contents: `export const PREPARED_TEMPLATES = new Map([${templates}]), PREPARED_LABELS = new Map([${labels}]);`,
      };
    });
  },
};
