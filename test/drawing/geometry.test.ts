import fc from "fast-check";
import { overlap, rectangle, rotated } from "../../src/drawing/geometry.js";
import { isHatched } from "../../src/drawing/hatch.js";

const whole = fc.integer({ min: -8, max: 8 });
const side = fc.integer({ min: 1, max: 8 });
const boxes = fc
  .tuple(whole, whole, side, side)
  .map(([left, top, width, height]) => ({ left, top, right: left + width, bottom: top + height }));
const angles = fc.integer({ min: 0, max: 359 });

/** By half a step, so that no edge or point lies on an edge of a box. */
const offGrid = (box) => Object.fromEntries(Object.entries(box).map(([edge, at]) => [edge, at + 0.5]));
const holds = ({ left, top, right, bottom }, [x, y]) => left < x && x < right && top < y && y < bottom;

test("two rectangles overlap or not, however the sheet is turned", () => {
  fc.assert(
    fc.property(boxes, boxes.map(offGrid), angles, (a, b, angle) => {
      const meet = a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      expect(overlap(rotated(rectangle(a), angle), rotated(rectangle(b), angle))).toBe(meet);
    }),
  );
});

test("shapes that only touch overlap", () => {
  const square = (left) => rectangle({ left, top: 0, right: left + 1, bottom: 1 });
  expect(overlap(square(0), square(1))).toBe(true);
});

test("a point is hatched inside the area and outside its hole", () => {
  fc.assert(
    fc.property(boxes, boxes, whole, whole, angles, (area, hole, x, y, angle) => {
      const point = [x + 0.5, y + 0.5];
      const hatch = { area: rotated(rectangle(area), angle), holes: [rotated(rectangle(hole), angle)] };
      expect(isHatched(hatch, rotated([point], angle)[0])).toBe(holds(area, point) && !holds(hole, point));
    }),
    { numRuns: 1000 },
  );
});
