import type { ReactElement } from 'react';
import { overlaps } from '../../../core/common/bounds.ts';
import { boundsOf, distanceBetween, pointBetween } from '../../../core/common/geometry.ts';
import { floorIdOf } from '../../../core/scenario/map.ts';
import { useScenario } from '../../document/index.ts';
import type { DrawnEdge } from '../editor/picking.ts';
import { drawnEdges } from '../editor/picking.ts';
import { MapOverlay } from '../map-overlay.tsx';
import type { MapFrame, Paint } from '../view/scene.ts';
import { arrowhead, circle, fill, stroke, trace } from '../view/scene.ts';
import { thingsWithin } from '../view/spatial-index.ts';
import type { PartOf } from '../view/steady-picture.ts';

const DETAILED_PIXELS = 28;

function paintEdge(context: CanvasRenderingContext2D, frame: MapFrame, { edge, segment, ends }: DrawnEdge): void {
  const [from, to] = segment.map(frame.toScreen);
  const isDetailed = distanceBetween(from, to) > DETAILED_PIXELS;
  trace(context, frame, segment);

  const changesFloor = floorIdOf(frame.scenario.map, ends[0]) !== floorIdOf(frame.scenario.map, ends[1]);
  stroke(context, frame.palette.counter, isDetailed ? 1.5 : 0.99, changesFloor ? [4, 4] : []);
  if (edge.oneWay) {
    arrowhead(context, from, pointBetween(from, to, 0.6), isDetailed ? 9 : 4);
    stroke(context, frame.palette.counter, 2);
  }
}

const paintRoadmap: Paint = (context, frame) => {
  for (const edge of drawnEdges(frame.scenario, frame.floorId)) {
    if (overlaps(boundsOf(edge.segment), frame.box)) paintEdge(context, frame, edge);
  }
  const nodes = thingsWithin(frame.scenario, 'roadmapNode', frame.floorId, frame.box);
  for (const { thing } of nodes.length < 1200 ? nodes : []) {
    circle(context, frame.toScreen(thing.at), 3.25);
    fill(context, frame.palette.ground);
    stroke(context, frame.palette.counter, 1.5);
  }
};

const roadmapOf: PartOf = ({ map }) => map.roadmap;

export function DrawnRoadmapOverlay(): ReactElement | false {
  return (
    useScenario(({ map }) => map.roadmap !== undefined) && (
      <MapOverlay draw={paintRoadmap} space="screen" steady={roadmapOf} />
    )
  );
}
