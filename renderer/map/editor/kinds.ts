import type { LucideIcon } from 'lucide-react';
import {
  Armchair,
  BrickWall,
  BuildingComplex,
  CalendarClock,
  DoorOpen,
  Fence,
  ImageIcon,
  MapPin,
  Route,
  Signpost,
  Square,
  SquareDashed,
  SquareSlash,
  Tally5,
  TrafficCone,
  TriangleRight,
  Waypoints,
} from 'lucide-react';
import { capitalised } from '../../../core/common/words.ts';
import type { MapKind, MapThing } from '../../../core/scenario/edits/map-shapes.ts';
import type { ConnectorKind, MapEvent } from '../../../core/scenario/map.ts';
import { nameIn } from '../../../core/scenario/names.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import { findThing, nameOf } from '../../../core/scenario/things.ts';
import { lucideIconOf } from '../place-icons.ts';
import { EscalatorIcon, LiftIcon, StairsIcon } from '../tools/tool-icons.ts';

interface KindLook {
  one: string;
  many: string;
  icon: LucideIcon;
}

const look = (one: string, many: string, icon: LucideIcon): KindLook => ({ one, many, icon });

export const KIND_LOOKS: Record<MapKind, KindLook> = {
  place: look('Place', 'Places', MapPin),
  area: look('Area', 'Rooms and areas', SquareDashed),
  wall: look('Wall', 'Walls', BrickWall),
  door: look('Door', 'Doors', DoorOpen),
  obstacle: look('Obstacle', 'Obstacles', SquareSlash),
  connector: look('Stairs', 'Stairs and lifts', StairsIcon),
  queue: look('Queue line', 'Queues and waiting areas', Route),
  counter: look('Counter', 'Counters', Tally5),
  event: look('Event', 'Events', CalendarClock),
  building: look('Building', 'Buildings', BuildingComplex),
  street: look('Street name', 'Street names', Signpost),
  underlay: look('Underlay', 'Underlays', ImageIcon),
  roadmapNode: look('Roadmap node', 'Drawn roadmap', Waypoints),
};

export const LISTED_KINDS = Object.keys(KIND_LOOKS) as MapKind[];

export const CONNECTOR_ICONS: Record<ConnectorKind, LucideIcon> = {
  stairs: StairsIcon,
  escalator: EscalatorIcon,
  lift: LiftIcon,
  ramp: TriangleRight,
};

/** What a thing is, more exactly than its kind says. */
export function lookOf(scenario: Scenario, { kind, thing }: MapThing): { noun: string; icon: LucideIcon } {
  if (kind === 'area' && thing.wallThickness) return { noun: 'Room', icon: Square };
  if (kind === 'queue' && thing.outline) return { noun: 'Waiting area', icon: Armchair };
  if (kind === 'door' && thing.service) return { noun: 'Ticket gate', icon: Fence };
  if (kind === 'event' && thing.cycle) return { noun: 'Signal', icon: TrafficCone };
  if (kind === 'connector') return { noun: capitalised(thing.kind), icon: CONNECTOR_ICONS[thing.kind] };
  if (kind !== 'place') return { noun: KIND_LOOKS[kind].one, icon: KIND_LOOKS[kind].icon };
  const type = findThing(scenario, 'placeType', thing.type);
  return { noun: type ? capitalised(nameOf(type)) : 'Place', icon: lucideIconOf(type) };
}

export function targetInWords(scenario: Scenario, { target }: MapEvent): string {
  if ('street' in target) return 'A street';
  return 'door' in target ? nameIn(scenario.map.doors, target.door) : nameIn(scenario.places, target.place);
}

export function titleOf(scenario: Scenario, item: MapThing): string {
  if (item.kind !== 'event' || item.thing.name) return nameOf(item.thing);
  return `${targetInWords(scenario, item.thing)} ${item.thing.cycle ? 'opens and closes' : `${item.thing.change}s`}`;
}
