import { along, leftOf, rectangle, RIGHT, type Point } from "./geometry.js";
import type { SetLettering } from "./lettering.js";

/** The lines of GOST 2.303 that the kit draws, and `solid`, which fills its shape. */
export type Pen = "main" | "thin" | "chain" | "solid";

export interface Stroke {
  readonly points: readonly Point[];
  readonly pen: Pen;
  readonly closed?: boolean;
}

export interface Label {
  readonly lettering: SetLettering;
  /** The start of the baseline. */
  readonly origin: Point;
  readonly direction: Point;
}

/** One way to put a note on the drawing: its lettering and the lines that come with it. */
export interface Placement {
  readonly labels: readonly Label[];
  readonly strokes?: readonly Stroke[];
  /** Room that must be free, besides that of the labels. */
  readonly room?: readonly Point[];
  /** Hatching gives way to a dimension's figures, but a leader's note stands outside it. */
  readonly avoidsHatching?: boolean;
}

/** Which point of the lettering's ink goes to the anchor, as shares of its width and height from the top left. */
export type Grip = readonly [across: number, down: number];

export const CENTRE: Grip = [0.5, 0.5];

/** The free border that lettering keeps around its ink. */
export const CLEARANCE = 0.5;

export function widthOf({ ink }: SetLettering): number {
  return ink.right - ink.left;
}

export function heightOf({ ink }: SetLettering): number {
  return ink.bottom - ink.top;
}

function offset(origin: Point, direction: Point, point: Point): Point {
  return [
    origin[0] + direction[0] * point[0] - direction[1] * point[1],
    origin[1] + direction[1] * point[0] + direction[0] * point[1],
  ];
}

export function labelAt(
  lettering: SetLettering,
  anchor: Point,
  [across, down]: Grip,
  direction = RIGHT,
): Label {
  const { left, top } = lettering.ink;
  const held: Point = [-left - widthOf(lettering) * across, -top - heightOf(lettering) * down];
  return { lettering, origin: offset(anchor, direction, held), direction };
}

/** For words that stand in a row: their baselines agree whatever their ink. */
export function labelOnBaseline(lettering: SetLettering, anchor: Point, across: number): Label {
  return {
    lettering,
    origin: [labelAt(lettering, anchor, [across, 0]).origin[0], anchor[1]],
    direction: RIGHT,
  };
}

/** From the label's own axes to the drawing's. */
export function onDrawing({ origin, direction }: Label, point: Point): Point {
  return offset(origin, direction, point);
}

export function footprint(label: Label, border = CLEARANCE): Point[] {
  const { left, top, right, bottom } = label.lettering.ink;
  const room = { left: left - border, top: top - border, right: right + border, bottom: bottom + border };
  return rectangle(room).map((corner) => onDrawing(label, corner));
}

export const ARROW_LENGTH = 3;

/** A filled 20° arrowhead whose tip points along `direction`. */
export function arrowhead(tip: Point, direction: Point): Stroke {
  const base = along(tip, direction, -ARROW_LENGTH);
  const half = ARROW_LENGTH * Math.tan(Math.PI / 18);
  return {
    points: [tip, along(base, leftOf(direction), half), along(base, leftOf(direction), -half)],
    pen: "solid",
    closed: true,
  };
}

export function thin(...points: readonly Point[]): Stroke {
  return { points, pen: "thin" };
}

/** Nought, and then ever further to each side. */
export function* eitherSide(step: number, reach: number): Generator<number> {
  yield 0;
  for (let away = step; away <= reach; away += step) yield* [away, -away];
}
