// Handlebars' parser slows with the square of the nesting, so a department's template is measured before it is parsed.
import { Mistake, type Problem } from "../diagnostics/problem.js";
import {
  fileTooLarge,
  MEGABYTE,
  MOST_ASSIGNMENT_MEGABYTES,
  MOST_TEMPLATE_NESTING,
  nestedTooDeep,
} from "../input/limits.js";
import type { OtherFile } from "../input/other-file.js";

const SIGNS = /\{\{~?(?:(?<opens>[#^](?!\s*~?\}\}))|(?<chains>\s*else\s+[^\s~}])|(?<closes>\/))?|\}\}|[()]/g;

/** The offset at which blocks, the links of their `else if` chains and brackets go too deep. */
function tooDeepAt(text: string): number | undefined {
  const outerDepths: number[] = [];
  let [depth, brackets, isInTag] = [0, 0, false];
  for (const { 0: sign, groups = {}, index } of text.matchAll(SIGNS)) {
    if (sign === "(" || sign === ")") brackets += isInTag ? (sign === "(" ? 1 : -1) : 0;
    else [brackets, isInTag] = [0, sign !== "}}"];
    if (groups.opens) outerDepths.push(depth);
    if (groups.opens ?? groups.chains) depth++;
    if (groups.closes) depth = outerDepths.pop() ?? 0;
    if (depth + brackets > MOST_TEMPLATE_NESTING) return index;
  }
  return undefined;
}

export function checkTemplateLimits(file: OtherFile): void {
  const mistake = (problem: Problem, offset: number): Mistake =>
    new Mistake([{ problem, path: [], place: file.placeAt(offset) }]);
  if (file.size > MOST_ASSIGNMENT_MEGABYTES * MEGABYTE)
    throw mistake(fileTooLarge(MOST_ASSIGNMENT_MEGABYTES), 0);
  const offset = tooDeepAt(file.text);
  if (offset !== undefined) throw mistake(nestedTooDeep(MOST_TEMPLATE_NESTING), offset);
}
