import { existsSync, readFileSync } from "node:fs";
import { surroundingsOf } from "../../src/host/surroundings.js";
import { build } from "../../src/index.js";
import { Run } from "../../src/pipeline/run.js";
import { at, file, zapiska } from "../support/command.js";
import { press, wordsOf } from "../support/notes.js";

const FIT = "templates: own\ntasks: [{ kind: fit, designation: 50 H7/k6 }]\n";
const noteOf = (source = FIT) =>
  press.compose(new Run(source, { surroundings: surroundingsOf({ folder: at() }) }));

async function faultOf(path, content) {
  file(`own/${path}`, content);
  const error = await build(FIT, { folder: at(), lang: "en" }).catch((thrown) => thrown);
  const [{ file: name, line, message }] = error.diagnostics;
  return `${name.slice(at("own/").length)}:${line}: ${message}`;
}

test("a copy of every template gives the same note", async () => {
  expect((await zapiska("template", "ru", "profiles", "-o", at("own"))).status).toBe(0);
  const [theirs, ours] = [
    await build(FIT, { folder: at() }),
    await build(FIT.replace("templates: own\n", "")),
  ];
  expect(Buffer.from(theirs.bytes).equals(ours.bytes)).toBe(true);
});

test("an edited title page is used, is never overwritten, and the rest falls back to ours", async () => {
  await zapiska("template", "title-page", "-o", at("own"));
  const path = at("own/ru/title-page.hbs");
  file(
    "own/ru/title-page.hbs",
    readFileSync(path, "utf8").replace("Руководитель", "Принял").replaceAll("\n", "\r\n"),
  );
  expect((await zapiska("template", "title-page", "-o", at("own"))).status).toBe(1);
  expect(wordsOf(await noteOf())).toMatch(/Принял[^]*Руководитель[^]*Расчёт посадки/);
  expect(existsSync(at("own/uk"))).toBe(false);
});

test("labels and profiles need hold only what they change", async () => {
  file("own/ru/labels.yaml", "words: { work: Контрольная работа }");
  file("own/profiles/tm.yaml", "profile: gost-7.32\nfontSize: 12\nmargins: { left: 35 }");
  const note = await noteOf(`layout: { profile: tm, lineSpacing: 1 }\n${FIT}`);
  expect(wordsOf(note)).toContain("Контрольная работа");
  expect(note.layout).toMatchObject({
    frame: false,
    fontSize: 12,
    lineSpacing: 1,
    margins: { left: 35, right: 15 },
  });
});

test.each([
  ["{{hole.missing}}", "hole.missing has no value"],
  ["{{stpe hole.largest}}", 'Missing helper: "stpe"'],
  ["{{step designation}}", "{{step}} cannot take this value"],
  ['{{cite "nobody"}}', 'there is no "nobody"'],
  ['{{#figure "zones"}}Схема{{/figure}}', 'never mentions "zones"'],
  ['{{ref "nothing"}}', "which is not there"],
  ["{{#if title}}{{/each}}", "if doesn't match each"],
  ["{{title", "Expecting"],
  ["{{!-- remark", "a tag is not closed"],
  ["{{> nothing}}", "partial nothing could not be found"],
  ["{{* nothing}}", 'Missing decorator: "nothing"'],
  ["{{hole.largest 1}}", "hole.largest is a value, and takes no arguments"],
  ["{{#if (hole 1)}}{{/if}}", "hole is a value, and takes no arguments"],
  ["$\\frac{1}$", "mistake in the formula"],
  ["李", "no font has"],
  ['{{include "fit/section"}}', "without end"],
  ['{{include "../../package"}}', 'there is no "ru/../../package"'],
  ['{{include "/etc/hostname"}}', 'there is no "ru//etc/hostname"'],
  ["{{designation.constructor.constructor}}", "has no value"],
  ['{{lookup (lookup this "constructor") "name"}}', "has no value"],
])("the mistake %s is reported with its file and line", async (line, cause) => {
  const fault = await faultOf("ru/fit/section.hbs", `# Посадка\n\n${line}`);
  expect([fault.split(": ")[0], fault]).toEqual(["ru/fit/section.hbs:3", expect.stringContaining(cause)]);
});

test("of several partials, the missing one is blamed", async () => {
  const source = '# Посадка\n\n{{#*inline "one"}}Текст{{/inline}}\n{{> one}}\n{{> two}}';
  expect(await faultOf("ru/fit/section.hbs", source)).toMatch(/^ru\/fit\/section.hbs:5: .*two/);
});

test.each([
  ["blocks", "{{#if title}}\n".repeat(5000), ":101: over the limit of 100 levels"],
  ["a chain", `{{#if title}}\n${"{{else if title}}\n".repeat(5000)}`, ":101: over the limit of 100 levels"],
  ["brackets", `\n{{lookup ${"(lookup ".repeat(5000)}}}`, ":2: over the limit of 100 levels"],
  ["size", "ы".repeat(500_001), ":1: over the limit of 1 MB"],
])("a template past the limit of %s is refused", async (_, source, fault) => {
  expect(await faultOf("ru/fit/section.hbs", source)).toContain(`ru/fit/section.hbs${fault}`);
});

test("blocks that follow each other, and brackets of the prose, are no nesting", async () => {
  const block = "{{#if title}}а{{else if title}}б{{^}}да ({{/if}} ";
  file("own/ru/fit/section.hbs", `# Посадка\n\n${block.repeat(150)}`);
  expect(wordsOf(await noteOf()).match(/да \(/g)).toHaveLength(150);
});

test("a mistake in labels or a profile is reported with its file and line", async () => {
  expect(await faultOf("ru/labels.yaml", "words: {}\nsimbols: {}")).toBe(
    'ru/labels.yaml:2: unknown key "simbols"',
  );
  expect(await faultOf("profiles/eskd.yaml", "\nfontSize: 40")).toMatch(
    /^profiles\/eskd.yaml:2: .*out of range/,
  );
});

test("a folder that is not there is an error, not a silent fall back", async () => {
  await expect(build(FIT, { folder: at(), lang: "en" })).rejects.toThrow(
    "1:12: there is no folder of templates",
  );
});
