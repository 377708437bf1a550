import type { LucideIcon } from 'lucide-react';
import {
  Armchair,
  BrickWall,
  BuildingComplex,
  Construction,
  Cylinder,
  DoorOpen,
  Fence,
  Hand,
  MapPin,
  MousePointer2,
  Radar,
  Route,
  Ruler,
  RulerDimensionLine,
  Signpost,
  Square,
  SquareDashed,
  SquareSlash,
  Tally5,
  TrafficCone,
  TrainFront,
  TriangleRight,
  Waypoints,
} from 'lucide-react';
import { platformTool } from '../../vehicles/platform-tool.ts';
import type { ToolId } from '../editor/editor-store.ts';
import { bandsTool } from './bands.ts';
import { columnTool } from './column.ts';
import { doorTool } from './door.ts';
import { gateLineTool } from './gate-line.ts';
import { liftTool } from './lift.ts';
import { closureTool, counterTool, flightTool, signalTool } from './lines.ts';
import { placeTool } from './place.ts';
import { queueTool, waitingAreaTool } from './queues.ts';
import { roadmapTool } from './roadmap.ts';
import { rulerTool } from './ruler.ts';
import { scaleTool } from './scale.ts';
import { selectTool } from './select.ts';
import { roomTool, shapeTool, streetTool, wallTool } from './shapes.ts';
import { EscalatorIcon, LiftIcon, StairsIcon } from './tool-icons.ts';
import type { ToolState } from './tool-state.ts';

export interface Tool {
  title: string;
  icon: LucideIcon;
  keys?: string;
  start(): ToolState;
}

export const TOOLS: Record<ToolId, Tool> = {
  select: { title: 'Select', icon: MousePointer2, keys: 'V', start: () => selectTool() },
  pan: { title: 'Pan', icon: Hand, keys: 'H', start: () => ({ hint: '', cursor: 'grab' }) },
  room: { title: 'Room', icon: Square, keys: 'R', start: roomTool },
  area: { title: 'Area', icon: SquareDashed, keys: 'A', start: () => shapeTool('area') },
  wall: { title: 'Wall', icon: BrickWall, keys: 'W', start: wallTool },
  door: { title: 'Door', icon: DoorOpen, keys: 'D', start: doorTool },
  gates: { title: 'Ticket gates', icon: Fence, keys: 'G', start: gateLineTool },
  obstacle: { title: 'Obstacle', icon: SquareSlash, keys: 'O', start: () => shapeTool('obstacle') },
  column: { title: 'Column', icon: Cylinder, keys: 'I', start: columnTool },
  building: { title: 'Building', icon: BuildingComplex, keys: 'B', start: () => shapeTool('building') },
  street: { title: 'Street name', icon: Signpost, start: streetTool },
  stairs: { title: 'Stairs', icon: StairsIcon, keys: 'S', start: () => flightTool('stairs') },
  escalator: { title: 'Escalator', icon: EscalatorIcon, keys: 'E', start: () => flightTool('escalator') },
  lift: { title: 'Lift', icon: LiftIcon, keys: 'L', start: liftTool },
  ramp: { title: 'Ramp', icon: TriangleRight, start: () => flightTool('ramp') },
  place: { title: 'Place', icon: MapPin, keys: 'P', start: placeTool },
  queue: { title: 'Queue line', icon: Route, keys: 'Q', start: queueTool },
  waitingArea: { title: 'Waiting area', icon: Armchair, start: waitingAreaTool },
  platform: { title: 'Train, bus or ferry', icon: TrainFront, keys: 'Y', start: platformTool },
  counter: { title: 'Counter', icon: Tally5, keys: 'C', start: counterTool },
  closure: { title: 'Street closure', icon: Construction, keys: 'X', start: closureTool },
  signal: { title: 'Signal', icon: TrafficCone, start: signalTool },
  roadmap: { title: 'Roadmap', icon: Waypoints, keys: 'N', start: () => roadmapTool() },
  ruler: { title: 'Ruler', icon: Ruler, keys: 'M', start: () => rulerTool() },
  bands: { title: 'Walking time', icon: Radar, keys: 'T', start: bandsTool },
  scale: { title: 'Scale the underlay', icon: RulerDimensionLine, start: scaleTool },
};
