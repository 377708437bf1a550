import type { Point, Ring } from '../../../scenario/map.ts';
import type { Units } from '../imported.ts';

/** A point, a line or an outline of a flat drawing. */
export interface Figure {
  layer: string;
  points: Point[];
  isClosed: boolean;
  holes?: Ring[];
  /** Drawn solid, as a hatch is. */
  isFilled?: boolean;
  /** Its points follow a curve, and may be thinned out. */
  isCurved?: boolean;
  /** The middle of an arc, which is where a door's swing has its hinge. */
  centre?: Point;
  /** Of a line that is drawn broad. */
  width?: number;
  name?: string;
  /** A place type, and the place's hours. */
  type?: string;
  hours?: string;
  level?: number;
}

export interface Label {
  text: string;
  at: Point;
  height: number;
}

export interface Drawing {
  figures: Figure[];
  labels: Label[];
  /** Switched off or frozen. */
  hiddenLayers: Set<string>;
  units?: Units;
  /** From a format for maps, whose lengths are nearly always metres. */
  isGeographic?: boolean;
}

/** With its first point again at the end, if it is closed. */
export const pathOf = ({ points, isClosed }: Figure): Point[] => (isClosed ? [...points, points[0]] : points);
