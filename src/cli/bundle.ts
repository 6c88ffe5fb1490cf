// The command runs from one bundled file with V8's code cache, which spares it the time of loading and compiling modules.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import type { runJob, runProgram } from "./program.js";

interface Program {
  readonly runProgram: typeof runProgram;
  readonly runJob: typeof runJob;
}

type Wrapper = (
  module: { exports: unknown },
  require: NodeJS.Require,
  file: string,
  folder: string,
  loadPart: (name: string) => unknown,
) => void;

const NODE_20_FLAGS = [
  // By default V8 spends more on optimising a one-second run, and on collecting its small heap, than the run gets back.
  "--interrupt-budget=200000",
  "--max-inlined-bytecode-size-cumulative=300",
  "--no-turbo-loop-peeling",
  "--semi-space-growth-factor=16",
  // Nearly all that a note allocates dies with it, however long it has lived.
  "--no-allocation-site-pretenuring",
];

/** Every script that has been loaded, by its file. The build writes their caches. */
export const scripts = new Map<string, Script>();
const parts = new Map<string, unknown>();

/** As `require` would, but with the code cache. V8 ignores a cache made by another version. The file is ASCII. */
function loadPart(name: string): unknown {
  if (parts.has(name)) return parts.get(name);
  const file = fileURLToPath(new URL(name, import.meta.url));
  const source = `(function (module, require, __filename, __dirname, loadPart) {${readFileSync(file, "latin1")}\n})`;
  const cachedData = existsSync(`${file}.cache`) ? readFileSync(`${file}.cache`) : undefined;
  const script = new Script(source, { filename: file, cachedData });
  const module = { exports: {} };
  (script.runInThisContext() as Wrapper)(module, createRequire(file), file, dirname(file), loadPart);
  scripts.set(file, script);
  parts.set(name, module.exports);
  return module.exports;
}

/** Only where they have been measured: V8's flags change between versions. */
export function tuneNode20(flags: readonly string[]): void {
  if (process.versions.node.startsWith("20.")) for (const flag of flags) setFlagsFromString(flag);
}

export function loadBundle(): Program {
  // A code cache holds only under the flags that it was made with, so the build and the workers come here too.
  tuneNode20(NODE_20_FLAGS);
  return loadPart("program.bundle.cjs") as Program;
}
