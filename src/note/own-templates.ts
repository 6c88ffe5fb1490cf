// A department's own templates. They run as ours do, but whatever goes wrong in one is the user's mistake, with a file and a line.
import Handlebars from "handlebars";
import { Mistake, problem, type Finding, type Place } from "../diagnostics/problem.js";
import type { OtherFile } from "../input/other-file.js";
import type { Helpers } from "./helpers/helper.js";
import { TemplateError } from "./template-error.js";
import { faultIn, placeOf } from "./template-faults.js";
import { checkTemplateLimits } from "./template-limits.js";

interface Located {
  readonly loc?: hbs.AST.SourceLocation;
}

function mistakeAt(place: Place, error: unknown): Mistake {
  const said = error instanceof Error ? error.message : String(error);
  const { ru, uk, en } = error instanceof TemplateError ? error.reason : { ru: said, uk: said, en: said };
  const cause = problem("bad-template", {
    ru: [`ошибка в шаблоне: ${ru}`, "сравните его с исходным, который копирует команда zapiska template"],
    uk: [`помилка в шаблоні: ${uk}`, "порівняйте його з вихідним, який копіює команда zapiska template"],
    en: [`mistake in the template: ${en}`, "compare it with the original, which zapiska template copies out"],
  });
  return new Mistake([{ problem: cause, path: [], place }]);
}

export function runOwnTemplate(
  file: OtherFile,
  compile: (source: string) => TemplateSpecification,
  context: unknown,
  helpers: Helpers,
): string {
  checkTemplateLimits(file);
  let failed: Located["loc"];
  const known = { ...Handlebars.helpers, ...helpers, log: () => "" };
  const watched = Object.entries(known).map(([name, helper]) => [
    name,
    function (this: unknown, ...all: unknown[]): unknown {
      try {
        return Reflect.apply(helper, this, all);
      } catch (error) {
        failed ??= (all.at(-1) as Located).loc;
        throw error;
      }
    },
  ]);
  try {
    return Handlebars.template(compile(file.text))(context, {
      helpers: Object.fromEntries(watched) as Helpers,
      allowProtoPropertiesByDefault: false,
      allowProtoMethodsByDefault: false,
    });
  } catch (error) {
    if (error instanceof Mistake) throw error;
    if (failed) throw mistakeAt(placeOf(file, failed), error);
    const fault = faultIn(file, error as Error, known);
    throw mistakeAt(fault.place, fault.error);
  }
}

/** A fault that shows only when the note is put together is found by its words in the templates that have run. */
export function blameOwnTemplates(error: unknown, used: readonly OtherFile[]): unknown {
  const find = (excerpt = ""): Place | undefined => {
    // A formula's TeX has values in it by now, so its opening is what the template still shows.
    const [words = ""] = excerpt.trim().split(/\n|\\text\{/);
    return words === "" ? undefined : used.map((file) => file.find(words)).find(Boolean);
  };
  const last = used.at(-1);
  if (error instanceof TemplateError && last)
    return mistakeAt(find(error.excerpt) ?? last.place(1, 1), error);
  if (!(error instanceof Mistake)) return error;
  const placed = (finding: Finding): Finding =>
    finding.path.length === 0 ? { ...finding, place: finding.place ?? find(finding.excerpt) } : finding;
  return new Mistake(error.findings.map(placed));
}
