import { along, boundsOf, dot, leftOf, ORIGIN, overlap, rectangle, type Point } from "./geometry.js";

/** The angles of the lines, in degrees. By GOST 2.306 neighbouring parts take opposite directions. */
const ANGLES = { rising: [45], falling: [135], upright: [90], crossed: [30, 150] } as const;

export interface Hatch {
  readonly area: readonly Point[];
  /** Contours inside the area that stay blank. */
  readonly holes: readonly (readonly Point[])[];
  readonly pattern: keyof typeof ANGLES;
  readonly pitch: number;
}

type Stretch = readonly [from: number, to: number];

/** The corners of a polygon as seen along the lines: how far along each lies, and how far from the origin across. */
function projected(polygon: readonly Point[], direction: Point): Point[] {
  const normal = leftOf(direction);
  return polygon.map((point) => [dot(point, direction), dot(point, normal)]);
}

/** Where the line at `offset` from the origin runs inside the projected polygon. */
function inside(polygon: readonly Point[], offset: number): Stretch[] {
  const crossings: number[] = [];
  let from = polygon.at(-1) ?? ORIGIN;
  for (const to of polygon) {
    const start = from[1] - offset;
    const end = to[1] - offset;
    if (start < 0 !== end < 0) crossings.push(from[0] + ((to[0] - from[0]) * start) / (start - end));
    from = to;
  }
  crossings.sort((a, b) => a - b);
  const stretches: Stretch[] = [];
  for (let index = 0; index < crossings.length; index += 2)
    stretches.push([crossings[index] ?? 0, crossings[index + 1] ?? 0]);
  return stretches;
}

function less(stretches: readonly Stretch[], [gapFrom, gapTo]: Stretch): Stretch[] {
  return stretches
    .flatMap(([from, to]): Stretch[] => [
      [from, Math.min(to, gapFrom)],
      [Math.max(from, gapTo), to],
    ])
    .filter(([from, to]) => to - from > 0.1);
}

/** Whether a ray from the point to the right crosses the polygon an odd number of times. */
function holds(polygon: readonly Point[], [x, y]: Point): boolean {
  let isInside = false;
  let from = polygon.at(-1) ?? ORIGIN;
  for (const to of polygon) {
    const start = from[1] - y;
    const end = to[1] - y;
    if (start > 0 !== end > 0 && x < from[0] + ((to[0] - from[0]) * start) / (start - end))
      isInside = !isInside;
    from = to;
  }
  return isInside;
}

export function isHatched({ area, holes }: Hatch, point: Point): boolean {
  return holds(area, point) && !holes.some((hole) => holds(hole, point));
}

/** The lines of the hatch, broken around the lettering as GOST 2.307 asks. */
export function hatchLines(
  { area, holes, pattern, pitch }: Hatch,
  lettering: readonly (readonly Point[])[],
): Point[][] {
  const outer = rectangle(boundsOf(area));
  const near = [...holes, ...lettering.filter((label) => overlap(label, outer))];
  return ANGLES[pattern].flatMap((angle) => {
    const direction: Point = [Math.cos((angle * Math.PI) / 180), -Math.sin((angle * Math.PI) / 180)];
    const normal = leftOf(direction);
    const outline = projected(area, direction);
    const blanks = near
      .map((blank) => projected(blank, direction))
      .map((points) => ({ points, ...boundsOf(points) }));
    const { top, bottom } = boundsOf(outline);
    const lines: Point[][] = [];
    for (let offset = Math.ceil(top / pitch) * pitch; offset < bottom; offset += pitch) {
      const gaps = blanks
        .filter((blank) => blank.top < offset && offset <= blank.bottom)
        .flatMap(({ points }) => inside(points, offset));
      const origin = along(ORIGIN, normal, offset);
      for (const stretch of gaps.reduce(less, inside(outline, offset))) {
        lines.push(stretch.map((at) => along(origin, direction, at)));
      }
    }
    return lines;
  });
}
