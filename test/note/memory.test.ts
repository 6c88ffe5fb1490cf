import { setTimeout } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { surroundingsOf } from "../../src/host/surroundings.js";
import { Run } from "../../src/pipeline/run.js";
import { at, file } from "../support/command.js";
import { press } from "../support/notes.js";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

/** The optimising compiler may hold an object for a moment, so the collector gets several tries. */
async function isKept(reference) {
  for (let tries = 0; tries < 20 && reference.deref() !== undefined; tries++) {
    await setTimeout(10);
    collectGarbage();
  }
  return reference.deref() !== undefined;
}

async function layoutOfDroppedNote(source) {
  const note = await press.compose(new Run(source, { surroundings: surroundingsOf({ folder: at() }) }));
  return new WeakRef(note.layout);
}

test.each([
  ["the shipped templates", ""],
  ["a department's templates", "templates: own\n"],
])("%s keep nothing of a finished note", async (_, templates) => {
  file("own/ru/fit/section.hbs", "# Посадка");
  const layout = await layoutOfDroppedNote(`${templates}tasks: [{ kind: fit, designation: 50 H7/k6 }]`);
  expect(await isKept(layout)).toBe(false);
});
