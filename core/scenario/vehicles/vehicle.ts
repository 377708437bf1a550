/** The trains, buses or ferries that call at a place. That place is a platform, and its `area` is where people wait. */
import type { Clock } from '../../common/clock.ts';
import type { Point } from '../../common/geometry.ts';

export const VEHICLE_KINDS = ['train', 'bus', 'ferry'] as const;
export type VehicleKind = (typeof VEHICLE_KINDS)[number];

/** One stop of one vehicle. Its `dwell` and `room` replace the usual ones. */
export interface Call {
  /** When it leaves. Its doors open `dwell` seconds before. */
  time: Clock;
  /** Such as where it goes. */
  name?: string;
  dwell?: number;
  room?: number;
  /** How many get off. They are the people of the populations that `alight` here. */
  alight?: number;
}

export interface Vehicle {
  kind?: VehicleKind;
  /** The line along which it stands. */
  edge: [from: Point, to: Point];
  /** Evenly spaced along the edge. */
  doors: number;
  doorWidth?: number;
  /** Seconds for which its doors are open. */
  dwell: number;
  /** How many may board at each call. Without it, all may. */
  room?: number;
  timetable: Call[];
}

export const DEFAULT_DOOR_WIDTH_METRES = 1.3;

export const kindOfVehicle = (vehicle: Vehicle): VehicleKind => vehicle.kind ?? 'train';
export const doorWidthOf = (vehicle: Vehicle): number => vehicle.doorWidth ?? DEFAULT_DOOR_WIDTH_METRES;
