/** Millimetres on the paper, with y downwards. */
export type Point = readonly [x: number, y: number];

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const UP: Point = [0, -1];
export const ORIGIN: Point = [0, 0];
export const RIGHT: Point = [1, 0];

/** The point reached from `origin` by `distance` along a unit `direction`. */
export function along(origin: Point, direction: Point, distance: number): Point {
  return [origin[0] + direction[0] * distance, origin[1] + direction[1] * distance];
}

export function distance(from: Point, to: Point): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

export function directionOf(from: Point, to: Point): Point {
  const length = distance(from, to);
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

/** A quarter turn anticlockwise as seen on the paper: for text that runs along `direction`, its up. */
export function leftOf([x, y]: Point): Point {
  return [y, -x];
}

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1];
}

export function rectangle({ left, top, right, bottom }: Bounds): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

export function boundsOf(points: readonly Point[]): Bounds {
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const point of points) {
    bounds.left = Math.min(bounds.left, point[0]);
    bounds.right = Math.max(bounds.right, point[0]);
    bounds.top = Math.min(bounds.top, point[1]);
    bounds.bottom = Math.max(bounds.bottom, point[1]);
  }
  return bounds;
}

export function unionOf(parts: readonly Bounds[]): Bounds {
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { left, top, right, bottom } of parts) {
    bounds.left = Math.min(bounds.left, left);
    bounds.right = Math.max(bounds.right, right);
    bounds.top = Math.min(bounds.top, top);
    bounds.bottom = Math.max(bounds.bottom, bottom);
  }
  return bounds;
}

/** Angles are in degrees, clockwise from the right. */
export function polar(centre: Point, radius: number, angle: number): Point {
  const radians = (angle * Math.PI) / 180;
  return along(centre, [Math.cos(radians), Math.sin(radians)], radius);
}

/** Turned clockwise about the origin. */
export function rotated(points: readonly Point[], angle: number): Point[] {
  const [cos, sin] = polar([0, 0], 1, angle);
  return points.map(([x, y]) => [x * cos - y * sin, x * sin + y * cos]);
}

export function translated(points: readonly Point[], by: Point): Point[] {
  return points.map((point) => along(point, by, 1));
}

/** Points of an arc, close enough to print as a curve. */
export function arc(centre: Point, radius: number, from: number, to: number): Point[] {
  const count = Math.max(1, Math.ceil((Math.abs(to - from) / 360) * (24 + 16 * Math.sqrt(radius))));
  return Array.from({ length: count + 1 }, (_, index) =>
    polar(centre, radius, from + ((to - from) * index) / count),
  );
}

export function circle(centre: Point, radius: number): Point[] {
  return arc(centre, radius, 0, 360).slice(1);
}

/** The freehand-looking line of a break. */
export function wave(from: Point, to: Point): Point[] {
  const [length, direction] = [distance(from, to), directionOf(from, to)];
  const count = Math.ceil(length * 1.5);
  return Array.from({ length: count + 1 }, (_, index) => {
    const share = index / count;
    return along(
      along(from, direction, length * share),
      leftOf(direction),
      Math.sin(share * 3 * Math.PI) * 0.9,
    );
  });
}

/** The mirror image in the horizontal axis y = 0. */
export function mirrored(points: readonly Point[]): Point[] {
  return points.map(([x, y]) => [x, -y]);
}

export function edgesOf(points: readonly Point[], closed: boolean): [Point, Point][] {
  const ends = closed ? [...points.slice(1), ...points.slice(0, 1)] : points.slice(1);
  return ends.map((end, index) => [points[index] ?? end, end]);
}

/** Whether all of the first shape's shadow on the axis comes before the second's. */
function precedes(first: readonly Point[], second: readonly Point[], axis: Point): boolean {
  let end = -Infinity;
  for (const point of first) end = Math.max(end, dot(point, axis));
  for (const point of second) if (dot(point, axis) <= end) return false;
  return true;
}

/** Whether the shapes' shadows do not meet on the normal of some edge of the first. */
function hasPartingEdge(shape: readonly Point[], other: readonly Point[]): boolean {
  return shape.some((to, index) => {
    const from = shape.at(index - 1) ?? to;
    const axis: Point = [to[1] - from[1], from[0] - to[0]];
    return precedes(shape, other, axis) || precedes(other, shape, axis);
  });
}

/** Whether two convex shapes share a point. A segment is a shape of two points. */
export function overlap(a: readonly Point[], b: readonly Point[]): boolean {
  const first = boundsOf(a);
  const second = boundsOf(b);
  if (first.right < second.left || second.right < first.left) return false;
  if (first.bottom < second.top || second.bottom < first.top) return false;
  return !hasPartingEdge(a, b) && !hasPartingEdge(b, a);
}
