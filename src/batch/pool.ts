import { availableParallelism, totalmem } from "node:os";
import { runJob, type Job, type Outcome } from "./job.js";

export interface Pool {
  run(job: Job): Promise<Outcome>;
  close(): Promise<void>;
}

/** A worker's peak is about three quarters of this. */
const BYTES_PER_WORKER = 1e9;

/** A container may be allowed less than the machine has. With no such limit Node gives 0, or a huge number. */
function usableMemory(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

/** One for each core, as far as the memory goes. */
export function defaultWorkers(cores = availableParallelism(), bytes = usableMemory()): number {
  return Math.max(1, Math.min(cores, Math.floor(bytes / BYTES_PER_WORKER)));
}

/** Workers that live for the whole batch, and so keep their fonts, templates and compiled code. A single one is this thread. */
export async function openPool(workers: number): Promise<Pool> {
  if (workers === 1) return { run: runJob, close: () => Promise.resolve() };
  const { Piscina } = await import("piscina");
  const piscina = new Piscina<Job, Outcome>({
    filename: new URL("../cli/worker.js", import.meta.url).href,
    minThreads: workers,
    maxThreads: workers,
    // A third of it is filled between collections: about one long note, which then dies young.
    // Full collections are dear: each drops the optimised code of closures.
    resourceLimits: { maxYoungGenerationSizeMb: 384 },
  });
  return { run: (job) => piscina.run(job), close: () => piscina.destroy() };
}

/** Takes the items in order, `width` at a time, so that memory does not grow with their number. */
export async function inLanes<T>(
  items: readonly T[],
  width: number,
  action: (item: T) => Promise<void>,
): Promise<void> {
  const queue = items.values();
  const lane = async (): Promise<void> => {
    for (const item of queue) await action(item);
  };
  await Promise.all(Array.from({ length: width }, lane));
}
