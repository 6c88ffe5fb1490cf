import { defaultWorkers } from "../../src/batch/pool.js";

test.each([
  [8, 16e9, 8],
  [16, 8.4e9, 8],
  [2, 0.5e9, 1],
])("%d cores and %d bytes take %d workers", (cores, bytes, workers) => {
  expect(defaultWorkers(cores, bytes)).toBe(workers);
});

test("a container's memory limit counts, however much the machine has", () => {
  jest.spyOn(process, "constrainedMemory").mockReturnValueOnce(1.5e9);
  expect(defaultWorkers(64)).toBe(1);
});
