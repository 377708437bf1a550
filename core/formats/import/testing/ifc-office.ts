import { type Block, type IfcOptions, IfcWriter } from './ifc-writer.ts';

type Part = 'spaces' | 'slabs' | 'walls' | 'doors' | 'stairs';

export interface OfficeOptions extends IfcOptions {
  storeys?: number;
  roomsAStorey?: number;
  without?: Part[];
  /** Adds to the model. */
  more?(writer: IfcWriter): void;
}

const STOREY_METRES = 3;
const ROOM_METRES = 4;
const RISERS = 15;

const block = (x0: number, y0: number, x1: number, y1: number, bottom: number, top: number): Block => [
  [x0, y0, bottom],
  [x1, y1, top],
];

/**
 * A corridor from y = 0 to 4, with rooms 4 m wide from y = 4 to 9, and a flat roof. Straight stairs 1.2 m wide climb
 * east from x = 4 to 8.2 along the south wall. The front door, 1.6 m wide, is in that wall at x = 1.
 */
export function officeIfc({
  storeys = 2,
  roomsAStorey = 3,
  without = [],
  more,
  ...options
}: OfficeOptions = {}): string {
  const writer = new IfcWriter(options);
  const east = ROOM_METRES * roomsAStorey;
  const has = (part: Part): boolean => !without.includes(part);
  for (let storey = 0; storey < storeys; storey++) {
    const z = storey * STOREY_METRES;
    const wall = (x0: number, y0: number, x1: number, y1: number): string | undefined =>
      has('walls')
        ? writer.product('IFCWALL', 'Wall', [block(x0 - 0.1, y0 - 0.1, x1 + 0.1, y1 + 0.1, z, z + 2.8)])
        : undefined;
    const space = (number: string, use: string, x0: number, y0: number, x1: number, y1: number): void => {
      const inside = block(x0 + 0.1, y0 + 0.1, x1 - 0.1, y1 - 0.1, z, z + 2.8);
      if (has('spaces')) writer.product('IFCSPACE', number, [inside], `'${use}',.ELEMENT.,.INTERNAL.,$`);
    };
    writer.storey(storey === 0 ? 'Entrée' : `Upstairs ${storey}`, z);
    const slab =
      has('slabs') && writer.product('IFCSLAB', 'Floor', [block(-0.1, -0.1, east + 0.1, 9.1, z - 0.2, z)], '$,.FLOOR.');
    if (slab && storey > 0) writer.opening(slab, block(4, 0.1, 8.2, 1.3, z - 0.3, z + 0.1));
    const [south, middle] = [
      wall(0, 0, east, 0),
      wall(0, 4, east, 4),
      wall(0, 9, east, 9),
      wall(0, 0, 0, 9),
      wall(east, 0, east, 9),
    ];
    if (storey === 0 && has('doors')) writer.door(south, [1, 0, z], 1.6);
    space(`${storey}.00`, 'Corridor', 0, 0, east, 4);
    for (let room = 0; room < roomsAStorey; room++) {
      const x = room * ROOM_METRES;
      if (room > 0) wall(x, 4, x, 9);
      space(`${storey}.${String(room + 1).padStart(2, '0')}`, 'Office', x, 4, x + ROOM_METRES, 9);
      if (has('doors')) writer.door(middle, [x + 0.5, 4, z], 0.9);
    }
    const steps = Array.from({ length: RISERS - 1 }, (_, step) => {
      const top = z + ((step + 1) * STOREY_METRES) / RISERS;
      return block(4 + 0.3 * step, 0.1, 4.3 + 0.3 * step, 1.3, top - 0.2, top);
    });
    if (storey + 1 < storeys && has('stairs')) writer.product('IFCSTAIR', 'Stairs', steps);
  }
  const roof = block(-0.1, -0.1, east + 0.1, 9.1, storeys * STOREY_METRES - 0.2, storeys * STOREY_METRES);
  if (has('slabs')) writer.product('IFCSLAB', 'Lid', [roof], '$,.NOTDEFINED.');
  more?.(writer);
  return writer.text();
}
