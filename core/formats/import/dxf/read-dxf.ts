/** Reads a DXF file's model space, with every block drawn out where it is inserted. */
import { distanceBetween } from '../../../common/geometry.ts';
import { InputError } from '../../../common/input-error.ts';
import { LIMITS } from '../../../scenario/limits.ts';
import type { Point } from '../../../scenario/map.ts';
import type { Units } from '../imported.ts';
import type { Drawing } from '../plan/drawing.ts';
import type { Notes } from '../report.ts';
import { refuseVertices } from '../vertex-limit.ts';
import { type Entity, isMirrored, type Shape, shapesOf } from './entities.ts';
import { type DxfRecord, recordsOf } from './records.ts';

interface Block {
  base: Point;
  entities: Entity[];
}

type Transform = (point: Point) => Point;

const MOST_BLOCK_NESTING = 32;
const UNITS_BY_CODE: Record<number, Units> = { 1: 'in', 2: 'ft', 4: 'mm', 5: 'cm', 6: 'm' };
const FROZEN = 1;
const TRAILERS = new Set(['SEQEND', 'ATTRIB', 'ATTDEF', 'ENDBLK', 'BLOCKS', 'ENTITIES']);

const blockNameOf = (record: DxfRecord): string => record.text(2).toUpperCase();
const gridOf = (insert: DxfRecord): number[] => [70, 71].map((code) => Math.max(1, Math.floor(insert.number(code, 1))));

function sortedOut(records: DxfRecord[]): { model: Entity[]; blocks: Map<string, Block> } {
  const [model, blocks] = [[] as Entity[], new Map<string, Block>()];
  let inBlock: Entity[] = [];
  for (const record of records) {
    const list = record.section === 'ENTITIES' ? model : record.section === 'BLOCKS' ? inBlock : undefined;
    if (!list || TRAILERS.has(record.type)) continue;
    if (record.type === 'BLOCK') {
      inBlock = [];
      blocks.set(blockNameOf(record), { base: record.point(10), entities: inBlock });
    } else if (record.type === 'VERTEX') list.at(-1)?.vertices.push(record);
    else list.push({ record, vertices: [] });
  }
  const isOnPaper = ({ record }: Entity): boolean => record.number(67) === 1;
  return { model: model.filter((entity) => !isOnPaper(entity)), blocks };
}

/** Counts without drawing, so that a few blocks nested into billions of entities are refused at once. */
function checkExpansion(model: Entity[], blocks: Map<string, Block>): void {
  const sizes = new Map<Block, { count: number; depth: number }>();
  const sizeOf = (entities: Entity[], within: Block[]): { count: number; depth: number } => {
    const size = { count: entities.length, depth: 0 };
    for (const { record } of entities) {
      const block = record.type === 'INSERT' ? blocks.get(blockNameOf(record)) : undefined;
      if (!block) continue;
      const refuse = (reason: string): never => {
        throw new InputError(reason, { where: `line ${record.line}` });
      };
      if (within.includes(block)) refuse(`the block "${record.text(2).slice(0, 40)}" holds itself`);
      const inner =
        within.length < MOST_BLOCK_NESTING
          ? (sizes.get(block) ?? sizeOf(block.entities, [...within, block]))
          : undefined;
      if (!inner || inner.depth >= MOST_BLOCK_NESTING)
        return refuse(`blocks are nested deeper than the limit of ${MOST_BLOCK_NESTING}`);
      sizes.set(block, inner);
      const [columns, rows] = gridOf(record);
      size.count += columns * rows * (inner.count + 1);
      size.depth = Math.max(size.depth, inner.depth + 1);
      if (size.count > LIMITS.dxfEntitiesAfterExpansion)
        refuse(`its blocks expand to more entities than the limit of ${LIMITS.dxfEntitiesAfterExpansion}`);
    }
    return size;
  };
  sizeOf(model, []);
}

function insertion(insert: DxfRecord, base: Point, column: number, row: number): Transform {
  const angle = (insert.number(50) * Math.PI) / 180;
  const [cos, sin, [atX, atY]] = [Math.cos(angle), Math.sin(angle), insert.point(10)];
  const [scaleX, scaleY, stepX, stepY] = [
    insert.number(41, 1),
    insert.number(42, 1),
    insert.number(44),
    insert.number(45),
  ];
  return (point) => {
    const [x, y] = [(point[0] - base[0]) * scaleX + column * stepX, (point[1] - base[1]) * scaleY + row * stepY];
    return [atX + x * cos - y * sin, atY + x * sin + y * cos];
  };
}

/** Without the codes for fonts, underlining and paragraphs. */
const plainText = (text: string): string =>
  text
    .slice(0, 500)
    .replaceAll(/\\[P~]/g, ' ')
    .replaceAll(/\\[AaCcFfHhQqTtWwp][^;]*;|\\[LlOoKk]|%%[uo]|[{}]/gi, '')
    .trim();

class Expander {
  readonly drawing: Pick<Drawing, 'figures' | 'labels'> = { figures: [], labels: [] };
  private readonly blocks: Map<string, Block>;
  private readonly notes: Notes;
  private readonly shapes = new Map<Entity, Shape[] | undefined>();
  private vertices = 0;

  constructor(blocks: Map<string, Block>, notes: Notes) {
    this.blocks = blocks;
    this.notes = notes;
  }

  /** In a block, layer 0 stands for the layer of the insertion. */
  draw(entities: Entity[], outer: Transform, outerLayer: string): void {
    for (const entity of entities) {
      const { record } = entity;
      if (record.number(60) === 1) continue;
      const layer = ['', '0'].includes(record.text(8)) ? outerLayer : record.text(8);
      const place: Transform = isMirrored(entity) ? ([x, y]) => outer([-x, y]) : outer;
      if (record.type === 'INSERT') this.insert(record, place, layer);
      else if (record.type === 'TEXT' || record.type === 'MTEXT')
        this.drawing.labels.push({
          text: plainText(record.text(3) + record.text(1)),
          at: place(record.point(10)),
          height: record.number(40),
        });
      else this.drawShapes(entity, place, layer);
    }
  }

  private insert(record: DxfRecord, place: Transform, layer: string): void {
    const block = this.blocks.get(blockNameOf(record));
    if (!block) this.notes.leftOut.addOne('insertions of blocks that the file lacks', record.text(2));
    const [columns, rows] = gridOf(record);
    for (let cell = 0; block && cell < columns * rows; cell++) {
      const inner = insertion(record, block.base, cell % columns, Math.floor(cell / columns));
      this.draw(block.entities, (point) => place(inner(point)), layer);
    }
  }

  private drawShapes(entity: Entity, place: Transform, layer: string): void {
    const shapes = this.shapes.get(entity) ?? shapesOf(entity);
    if (entity.record.section === 'BLOCKS') this.shapes.set(entity, shapes);
    if (!shapes) this.notes.leftOut.addOne('entities that are no part of a plan', entity.record.type);
    for (const shape of shapes ?? []) {
      this.vertices += shape.points.length + (shape.holes?.flat().length ?? 0);
      refuseVertices(this.vertices);
      const [points, holes] = [shape.points.map(place), shape.holes?.map((hole) => hole.map(place))];
      const width = shape.width && shape.width * distanceBetween(place([0, 0]), place([1, 0]));
      if ([points, ...(holes ?? [])].every((ring) => ring.every(([x, y]) => Number.isFinite(x + y))))
        this.drawing.figures.push({
          ...shape,
          layer,
          points,
          holes,
          width,
          centre: shape.centre && place(shape.centre),
        });
      else this.notes.leftOut.addOne('damaged entities', `${entity.record.type} at line ${entity.record.line}`);
    }
  }
}

export function readDxf(bytes: Uint8Array, notes: Notes): Drawing {
  const records = recordsOf(bytes);
  const { model, blocks } = sortedOut(records);
  checkExpansion(model, blocks);
  const expander = new Expander(blocks, notes);
  expander.draw(model, (point) => point, '0');
  const variables = records.find(({ type }) => type === 'HEADER')?.parts(9) ?? [];
  const unitsCode = variables.find((variable) => variable.text(9) === '$INSUNITS')?.number(70) ?? 0;
  const hidden = records.filter(
    (record) => record.type === 'LAYER' && (record.number(70) & FROZEN || record.number(62) < 0),
  );
  return {
    ...expander.drawing,
    hiddenLayers: new Set(hidden.map((layer) => layer.text(2))),
    units: UNITS_BY_CODE[unitsCode],
  };
}
