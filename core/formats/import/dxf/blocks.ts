/** Sorts entities into model space and blocks, and holds the blocks to their limits. */
import { InputError } from '../../../common/input-error.ts';
import { LIMITS } from '../../../scenario/limits.ts';
import type { Entity } from './entities.ts';
import type { DxfRecord } from './records.ts';

export interface Block {
  record: DxfRecord;
  entities: Entity[];
}

const MOST_BLOCK_NESTING = 32;
const TRAILERS = new Set(['SEQEND', 'ATTDEF', 'ENDBLK', 'BLOCKS', 'ENTITIES']);

export const blockNameOf = (record: DxfRecord): string => record.text(2).toUpperCase();
export const gridOf = (insert: DxfRecord): number[] =>
  [70, 71].map((code) => Math.max(1, Math.floor(insert.number(code, 1))));

export function sortedOut(records: DxfRecord[]): { model: Entity[]; blocks: Map<string, Block>; onPaper: number } {
  const [model, blocks] = [[] as Entity[], new Map<string, Block>()];
  let inBlock: Entity[] = [];
  for (const record of records) {
    const list = record.section === 'ENTITIES' ? model : record.section === 'BLOCKS' ? inBlock : undefined;
    if (!list || TRAILERS.has(record.type)) continue;
    if (record.type === 'BLOCK') {
      inBlock = [];
      blocks.set(blockNameOf(record), { record, entities: inBlock });
    } else if (record.type === 'VERTEX') list.at(-1)?.vertices.push(record);
    else list.push({ record, vertices: [] });
  }
  const onPaper = model.filter(({ record }) => record.number(67) === 1 && record.type !== 'VIEWPORT').length;
  return { model: model.filter(({ record }) => record.number(67) !== 1), blocks, onPaper };
}

/** Counts without drawing, so that a few blocks nested into billions of entities are refused at once. */
export function checkExpansion(model: Entity[], blocks: Map<string, Block>): void {
  const sizes = new Map<Block, { count: number; depth: number }>();
  const sizeOf = (entities: Entity[], within: Block[]): { count: number; depth: number } => {
    const size = { count: entities.length, depth: 0 };
    for (const { record } of entities) {
      const block = record.type === 'INSERT' ? blocks.get(blockNameOf(record)) : undefined;
      if (!block) continue;
      const refuse = (reason: string): never => {
        throw new InputError(reason, { where: record.where });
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
