/** The stages of the ground, as layers to switch on. */

import type { ReactElement } from 'react';
import { useMemo } from 'react';
import { holds } from '../../../core/common/bounds.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { useFloorId, useVariantId } from '../../document/index.ts';
import type { InputOf, OutputOf } from '../../service/index.ts';
import { useQuery } from '../../service/index.ts';
import { Swatch } from '../../ui/index.ts';
import { useEditor } from '../editor/editor-store.ts';
import { MapOverlay } from '../map-overlay.tsx';
import type { MapFrame, Paint } from '../view/scene.ts';
import { circle, stroke } from '../view/scene.ts';
import { NO_PART } from '../view/steady-picture.ts';
import { useReportedWait } from './waits.tsx';

const CLEARANCE_COLOURS: [belowMetres: number, colour: string][] = [
  [0.5, '#d55e00'],
  [1.5, '#e69f00'],
  [Infinity, '#0072b2'],
];

/** Short paths, as the canvas is slow with one long one. `points` holds x, y of each node. */
function strokeEdges(
  context: CanvasRenderingContext2D,
  frame: MapFrame,
  points: Float64Array,
  edges: ArrayLike<number>,
): void {
  const { minX: left, minY: bottom, maxX: right, maxY: top } = frame.box;
  const scale = frame.pixelsPerMetre;
  context.beginPath();
  for (let index = 0, batched = 0; index < edges.length; index += 2) {
    const [ax, ay] = [points[2 * edges[index]], points[2 * edges[index] + 1]];
    const [bx, by] = [points[2 * edges[index + 1]], points[2 * edges[index + 1] + 1]];
    if (Math.max(ax, bx) < left || Math.min(ax, bx) > right || Math.max(ay, by) < bottom || Math.min(ay, by) > top)
      continue;
    context.moveTo((ax - left) * scale, (top - ay) * scale);
    context.lineTo((bx - left) * scale, (top - by) * scale);
    if (++batched % 64 > 0) continue;
    context.stroke();
    context.beginPath();
  }
  context.stroke();
}

function nodesInView(frame: MapFrame, points: Float64Array): [node: number, screen: Point][] {
  const found: [number, Point][] = [];
  for (let node = 0; node < points.length / 2; node++) {
    const at: Point = [points[2 * node], points[2 * node + 1]];
    if (holds(frame.box, at)) found.push([node, frame.toScreen(at)]);
  }
  return found;
}

function trianglesPaint({ coords, vertices }: OutputOf<'groundTriangles'>): Paint {
  const edges = Int32Array.from({ length: 2 * vertices.length }, (_, index) => {
    const corner = index >> 1;
    return vertices[index % 2 === 0 ? corner : corner - (corner % 3) + ((corner + 1) % 3)];
  });
  return (context, frame) => {
    Object.assign(context, { strokeStyle: frame.palette.counter, lineWidth: 0.5, globalAlpha: 0.55 });
    strokeEdges(context, frame, coords, edges);
  };
}

/** The discs show how much room there is; the line's colour warns of little. */
function roadmapPaint({ nodes, edges, clearanceMetres }: OutputOf<'groundRoadmap'>): Paint {
  const classes = CLEARANCE_COLOURS.map((): number[] => []);
  for (let index = 0; index < edges.length; index += 2) {
    const least = Math.min(clearanceMetres[edges[index]], clearanceMetres[edges[index + 1]]);
    classes[CLEARANCE_COLOURS.findIndex(([below]) => least < below)]?.push(edges[index], edges[index + 1]);
  }
  return (context, frame) => {
    const inView = nodesInView(frame, nodes);
    context.globalAlpha = 0.22;
    for (const [node, at] of inView.length < 1500 ? inView : []) {
      circle(context, at, clearanceMetres[node] * frame.pixelsPerMetre);
      stroke(context, CLEARANCE_COLOURS[2][1], 0.9);
    }
    Object.assign(context, { globalAlpha: 1, lineWidth: frame.pixelsPerMetre > 2 ? 1.75 : 0.99 });
    classes.forEach((members, index) => {
      context.strokeStyle = CLEARANCE_COLOURS[index][1];
      strokeEdges(context, frame, nodes, members);
    });
  };
}

function graphPaint({ nodes, edges }: OutputOf<'groundGraph'>): Paint {
  return (context, frame) => {
    const colour = frame.palette.guide;
    Object.assign(context, { strokeStyle: colour, fillStyle: colour, lineWidth: 0.75, globalAlpha: 0.28 });
    strokeEdges(context, frame, nodes, edges);
    context.globalAlpha = 1;
    const half = frame.pixelsPerMetre > 2 ? 2 : 0.75;
    for (const [, [x, y]] of nodesInView(frame, nodes)) context.fillRect(x - half, y - half, 2 * half, 2 * half);
  };
}

type GroundQuery = 'groundTriangles' | 'groundRoadmap' | 'groundGraph';

interface PictureProps<Name extends GroundQuery> {
  query: Name;
  label: string;
  paintOf(data: OutputOf<Name>): Paint;
}

function GroundPicture<Name extends GroundQuery>({
  query,
  label,
  paintOf,
}: PictureProps<Name>): ReactElement | undefined {
  const answer = useQuery(query, { variant: useVariantId(), floor: useFloorId() } as InputOf<Name>);
  const { data } = answer;
  useReportedWait(label, answer);
  const draw = useMemo(() => data && paintOf(data), [data, paintOf]);
  return draw && <MapOverlay draw={draw} space="screen" steady={NO_PART} />;
}

export function GroundLayers(): ReactElement {
  const hidden = useEditor((editor) => editor.hidden);
  return (
    <>
      {!hidden.has('triangles') && <GroundPicture query="groundTriangles" label="Triangles" paintOf={trianglesPaint} />}
      {!hidden.has('graph') && <GroundPicture query="groundGraph" label="Topological graph" paintOf={graphPaint} />}
      {!hidden.has('roadmap') && <GroundPicture query="groundRoadmap" label="Roadmap" paintOf={roadmapPaint} />}
    </>
  );
}

export function ClearanceLegend(): ReactElement | undefined {
  if (useEditor((editor) => editor.hidden.has('roadmap'))) return undefined;
  const words = ['Under 1 m wide', '1 to 3 m', 'Over 3 m'];
  return (
    <section className="floating" aria-label="Clearance">
      <h3>Room to pass</h3>
      {CLEARANCE_COLOURS.map(([, colour], index) => (
        <p key={colour} className="inline muted">
          <Swatch colour={colour} />
          {words[index]}
        </p>
      ))}
    </section>
  );
}
