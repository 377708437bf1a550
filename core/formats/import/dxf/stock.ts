/** The shapes of all entities that are shown, each made once however often its block is inserted. */
import { boundsOf } from '../../../common/geometry.ts';
import { sumBy } from '../../../common/numbers.ts';
import { thinned } from '../plan/drawing.ts';
import { sizeOf } from '../units.ts';
import { refuseVertices } from '../vertex-limit.ts';
import { type Block, blockNameOf, gridOf } from './blocks.ts';
import { type Entity, shapesOf } from './entities.ts';
import type { Shape } from './shape.ts';

/** Undefined for a kind of entity that is no part of a plan. */
export type Stock = Map<Entity, Shape[] | undefined>;

interface Use {
  copies: number;
  /** The largest at which it is inserted. */
  scale: number;
}

/** With more vertices than this, curves are drawn only as finely as shows beside the drawing's larger figures. */
const CROWDED_VERTICES = 300_000;
const TOLERANCE_SHARE = { ofLargeFigure: 1 / 500, ofItself: 1 / 200 };
/** A curve of fewer tolerances across is a screw or a knob, and may lose its shape. */
const SMALLEST_TRUE_CURVE = 20;
/** Before they are thinned, the shapes may have this many times the limit of vertices. */
const MOST_THINNING = 2;

const verticesOf = ({ points, holes = [] }: Shape): number => points.length + sumBy(holes, (hole) => hole.length);

function usesOf(model: Entity[], blocks: Map<string, Block>): Map<Entity[], Use> {
  const uses = new Map<Entity[], Use>();
  const visit = (entities: Entity[], copies: number, scale: number): void => {
    const before = uses.get(entities) ?? { copies: 0, scale: 0 };
    uses.set(entities, { copies: before.copies + copies, scale: Math.max(before.scale, scale) });
    for (const { record } of entities) {
      const block = record.type === 'INSERT' ? blocks.get(blockNameOf(record)) : undefined;
      if (!block) continue;
      const [columns, rows] = gridOf(record);
      visit(
        block.entities,
        copies * columns * rows,
        scale * Math.max(...[41, 42].map((code) => Math.abs(record.number(code, 1)))),
      );
    }
  };
  visit(model, 1, 1);
  return uses;
}

function thinOut(used: (Use & { shape: Shape })[]): void {
  const sized = used
    .map((each) => ({ ...each, size: sizeOf(boundsOf(each.shape.points)) * each.scale }))
    .sort((a, b) => b.size - a.size);
  let larger = sumBy(sized, ({ copies }) => copies) / 100;
  const large = sized.find(({ copies }) => {
    larger -= copies;
    return larger <= 0;
  });
  const usual = (large?.size ?? 0) * TOLERANCE_SHARE.ofLargeFigure;
  for (const { shape, size, scale } of sized) {
    const tolerance =
      (size > SMALLEST_TRUE_CURVE * usual ? Math.min(usual, size * TOLERANCE_SHARE.ofItself) : usual) / scale;
    if (!(shape.isCurved || shape.isFilled) || shape.heights || !(tolerance > 0)) continue;
    shape.points = thinned(shape.points, shape.isClosed, tolerance);
    shape.holes = shape.holes?.map((hole) => thinned(hole, true, tolerance));
  }
}

/** Refuses too many vertices before any block is drawn out. */
export function stockOf(model: Entity[], blocks: Map<string, Block>): Stock {
  const [stock, used]: [Stock, (Use & { shape: Shape })[]] = [new Map(), []];
  let made = 0;
  for (const [entities, use] of usesOf(model, blocks))
    for (const entity of entities) {
      const shapes = shapesOf(entity);
      stock.set(entity, shapes);
      for (const shape of shapes ?? []) {
        made += verticesOf(shape);
        refuseVertices(made / MOST_THINNING);
        used.push({ ...use, shape });
      }
    }
  const total = (): number => sumBy(used, ({ shape, copies }) => copies * verticesOf(shape));
  if (total() > CROWDED_VERTICES) thinOut(used);
  refuseVertices(total());
  return stock;
}
