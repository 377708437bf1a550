/** What an import needs of a building model. Lengths are metres, and z is up. */
import type { Ring } from '../../../scenario/map.ts';

/** Nine coordinates for each triangle. */
export type Mesh = Float64Array;

export interface Element {
  /** For the report, such as "IfcDoor #123 Front door". */
  label: string;
  name: string;
  meshes: Mesh[];
  /** The convex outline, seen from above. */
  hull: Ring;
  bottom: number;
  top: number;
}

export interface Space extends Element {
  isOutdoors: boolean;
}

export interface DoorElement extends Element {
  statedWidthMetres?: number;
  /** The hole in the wall that it fills. */
  opening?: Element;
}

export interface Obstruction extends Element {
  /** A `solid` is cut through, a `prism` is taken by its hull, and a `railing` by all its bars. */
  form: 'solid' | 'prism' | 'railing';
  /** What it is called on the map. */
  kind: string;
}

export interface Climb extends Element {
  kind: 'stairs' | 'ramp' | 'escalator';
}

export interface Storey {
  name: string;
  height: number;
}

export interface BuildingModel {
  storeys: Storey[];
  spaces: Space[];
  slabs: Element[];
  roofs: Element[];
  obstructions: Obstruction[];
  doors: DoorElement[];
  climbs: Climb[];
  lifts: Element[];
}
