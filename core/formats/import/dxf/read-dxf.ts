/** Reads a DXF file's model space as CAD shows it from above, with every block drawn out where it is inserted. */
import { InputError } from '../../../common/input-error.ts';
import type { Point, Ring } from '../../../scenario/map.ts';
import { Crop } from '../plan/crop.ts';
import type { BlockCopy, Drawing, Figure } from '../plan/drawing.ts';
import type { Notes } from '../report.ts';
import { refuseVertices } from '../vertex-limit.ts';
import { type Block, blockNameOf, checkExpansion, gridOf, sortedOut } from './blocks.ts';
import { clipBoundaries } from './clipping.ts';
import { statedUnits } from './drawing-units.ts';
import { type Entity, elevationOf, hasOwnPlane } from './entities.ts';
import { LayerTable } from './layer-table.ts';
import { AS_DRAWN, inserted, ownPlane, type Placement, placed } from './placement.ts';
import { type DxfRecord, recordsOf } from './records.ts';
import { type Stock, stockOf } from './stock.ts';

/** What an insertion hands down to the entities of its block. */
interface Setting {
  placement: Placement;
  /** In a block, layer 0 stands for the layer of the insertion. */
  layer: string;
  crops: Crop[];
  copy?: BlockCopy;
}

const TEXTS = new Set(['TEXT', 'MTEXT', 'ATTRIB']);
const HIDDEN_ATTRIBUTE = 1;
const EXTERNAL_BLOCK = 4;

/** Without the codes for fonts, underlining and paragraphs. */
const plainText = (text: string): string =>
  text
    .slice(0, 500)
    .replaceAll(/\\[P~]/g, ' ')
    .replaceAll(/\\[AaCcFfHhQqTtWwp][^;]*;|\\[LlOoKk]|%%[uo]|[{}]/gi, '')
    .trim();

const isSound = (ring: Point[]): boolean => ring.every(([x, y]) => Number.isFinite(x + y));

class Expander {
  readonly drawing: Pick<Drawing, 'figures' | 'labels'> = { figures: [], labels: [] };
  readonly layers: LayerTable;
  private readonly blocks: Map<string, Block>;
  private readonly boundaries: Map<DxfRecord, Ring>;
  private readonly notes: Notes;
  private readonly stock: Stock;
  private vertices = 0;

  constructor(records: DxfRecord[], blocks: Map<string, Block>, stock: Stock, notes: Notes) {
    this.stock = stock;
    this.layers = new LayerTable(records);
    this.boundaries = clipBoundaries(records);
    this.blocks = blocks;
    this.notes = notes;
  }

  draw(entities: Entity[], outer: Setting): void {
    for (const entity of entities) {
      const { record } = entity;
      if (record.number(60) === 1) continue;
      // An insertion on a frozen layer hides its whole block, and one on a layer that is off only the block's layer 0.
      const inherits = ['', '0'].includes(record.text(8)) || (outer.copy && this.layers.isFrozen(outer.layer));
      const layer = inherits ? outer.layer : this.layers.nameOf(record.text(8));
      const placement = hasOwnPlane(record) ? ownPlane(outer.placement, record) : outer.placement;
      const setting = { ...outer, layer, placement };
      if (record.type === 'INSERT') this.insert(record, setting);
      else if (TEXTS.has(record.type)) this.write(record, setting);
      else this.drawShapes(entity, setting);
    }
  }

  private write(record: DxfRecord, { placement, layer, crops }: Setting): void {
    const at = placed(placement, record.point(10), record.number(30));
    const isHidden = record.type === 'ATTRIB' && record.number(70) & HIDDEN_ATTRIBUTE;
    const [text, height] = [plainText(record.text(3) + record.text(1)), record.number(40) * Math.hypot(...placement.y)];
    if (!isHidden && isSound([at]) && crops.every((crop) => crop.holds(at)))
      this.drawing.labels.push({ text, at, height, layer });
  }

  private insert(record: DxfRecord, outer: Setting): void {
    const block = this.blocks.get(blockNameOf(record));
    if (!block) this.notes.leftOut.addOne('insertions of blocks that the file lacks', record.text(2));
    else if (block.entities.length === 0 && block.record.number(70) & EXTERNAL_BLOCK)
      this.notes.leftOut.addOne('attached drawings (Xrefs), which must be bound before saving', record.text(2));
    const [columns, rows] = gridOf(record);
    for (let cell = 0; block && cell < columns * rows; cell++) {
      const placement = inserted(outer.placement, record, block.record, cell % columns, Math.floor(cell / columns));
      const boundary = this.boundaries.get(record)?.map((point) => placed(placement, point));
      this.count(boundary?.length ?? 0);
      const crops = boundary && isSound(boundary) ? [...outer.crops, new Crop(boundary)] : outer.crops;
      this.draw(block.entities, { ...outer, placement, crops, copy: { name: record.text(2), within: outer.copy } });
    }
  }

  private drawShapes(entity: Entity, { placement, layer, crops, copy }: Setting): void {
    const { record } = entity;
    const shapes = this.stock.get(entity);
    if (!shapes) this.notes.leftOut.addOne('entities that are no part of a plan', record.type);
    if (shapes?.length === 0)
      this.notes.leftOut.addOne('entities that draw nothing', `${record.type} at ${record.where}`);
    const [elevation, isDashed] = [elevationOf(record), this.layers.isDashed(record, layer)];
    const place = (point: Point, height = elevation): Point => placed(placement, point, height);
    for (const shape of shapes ?? []) {
      this.count(shape.points.length + (shape.holes?.flat().length ?? 0));
      const figure: Figure = {
        layer,
        copy,
        isClosed: shape.isClosed,
        isFilled: shape.isFilled,
        isCurved: shape.isCurved,
        isDashed: isDashed && !shape.isFilled,
        points: shape.points.map((point, index) => place(point, shape.heights?.[index])),
        holes: shape.holes?.map((hole) => hole.map((point) => place(point))),
        width: shape.width && shape.width * Math.hypot(...placement.x),
        centre: shape.centre && place(shape.centre),
      };
      if ([figure.points, ...(figure.holes ?? [])].every(isSound)) this.add(figure, crops);
      else this.notes.leftOut.addOne('damaged entities', `${record.type} at ${record.where}`);
    }
  }

  private add(figure: Figure, crops: Crop[]): void {
    let parts = [figure];
    for (const crop of crops) parts = parts.flatMap((part) => crop.partsOf(part));
    if (parts.length === 0) this.notes.leftOut.add('figures outside the boundary of a clipped block');
    for (const part of parts) {
      if (part !== figure) this.count(part.points.length);
      this.drawing.figures.push(part);
    }
  }

  private count(vertices: number): void {
    this.vertices += vertices;
    refuseVertices(this.vertices);
  }
}

export function readDxf(bytes: Uint8Array, notes: Notes): Drawing {
  const records = recordsOf(bytes);
  const { model, blocks, onPaper } = sortedOut(records);
  if (model.length === 0 && onPaper > 0)
    throw new InputError('it is drawn on a layout, and its model space is empty. Export the layout to a model');
  notes.leftOut.add('entities on layouts (paper space)', onPaper);
  checkExpansion(model, blocks);
  const expander = new Expander(records, blocks, stockOf(model, blocks), notes);
  expander.draw(model, { placement: AS_DRAWN, layer: '0', crops: [] });
  return { ...expander.drawing, hiddenLayers: expander.layers.hidden, units: statedUnits(records) };
}
