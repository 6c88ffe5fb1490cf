// Builds many variants of the full tolerancing note with one worker and with two: the time, the memory, and whether the bytes are those of `build`.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { ASSIGNMENT, assignmentOf, heading, rowOf } from "./support/group.js";
import { COMMAND, MACHINE, median, rounded, scratch } from "./support/process.js";

const COUNT = Number(process.argv[2] ?? 300);
const ROUNDS = 7;

const rows = Array.from({ length: COUNT }, (_, index) => rowOf(index));
const table = join(scratch, "table.csv");
writeFileSync(table, [heading, ...rows].map((row) => row.join(";")).join("\n"));

async function batch(jobs) {
  const args = [
    COMMAND,
    "batch",
    ASSIGNMENT,
    "--table",
    table,
    "-o",
    join(scratch, `${jobs}`),
    "--force",
    "--jobs",
    `${jobs}`,
  ];
  const start = performance.now();
  const child = spawn(process.execPath, args, { stdio: "ignore" });
  const sizes = [];
  const watch = setInterval(
    () =>
      sizes.push(Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))?.[1] ?? 0)),
    200,
  );
  const [status] = await once(child, "exit");
  clearInterval(watch);
  if (status !== 0) throw new Error(`the batch ended with ${status}`);
  const peakOf = (third) =>
    Math.round(
      (Math.max(...sizes.slice((third * sizes.length) / 3, ((third + 1) * sizes.length) / 3)) * 1024) / 1e6,
    );
  return {
    workers: jobs,
    seconds: Math.round((performance.now() - start) / 100) / 10,
    "peak MB in each third": [0, 1, 2].map(peakOf).join(", "),
  };
}

function builtAlone(row) {
  const source = join(scratch, "one.yaml");
  writeFileSync(source, stringify(assignmentOf(row)));
  execFileSync(process.execPath, [COMMAND, "build", source], { stdio: "ignore" });
  return readFileSync(join(scratch, "one.pdf"));
}

const pairs = [];
for (let round = 0; round < ROUNDS; round++) pairs.push([await batch(1), await batch(2)]);
const gains = pairs.map(([one, two]) => rounded(one.seconds / two.seconds));
console.log(MACHINE);
console.table(pairs.flat());
console.log(`Two workers are ${median(gains)} times as fast. The pairs gave ${gains.join(", ")}.`);

const same = rows.filter((row) => {
  const alone = builtAlone(row);
  return ["1", "2"].every((jobs) =>
    alone.equals(readFileSync(join(scratch, jobs, `assignment-${row[0]}.pdf`))),
  );
});
console.log(`${same.length} of ${COUNT} notes have the same bytes from both runs as from build.`);
