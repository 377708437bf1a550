/** Which parts of a sheet become storeys: those that the user picked, or its only plan. */
import type { Bounds } from '../../../common/geometry.ts';
import { InputError } from '../../../common/input-error.ts';
import { counted } from '../../../common/words.ts';
import type { Point } from '../../../scenario/map.ts';
import type { Region } from '../imported.ts';
import type { Job } from '../job.ts';
import type { Notes } from '../report.ts';
import { type Cluster, grown } from './clusters.ts';
import type { Label, Part } from './drawing.ts';
import { descriptionOf, drawingsOn, dropBeside } from './sheet.ts';
import { cutOut, matchingShift } from './storeys.ts';

/** In metres. */
export interface Cutting {
  parts: Part[];
  labels: Label[];
  within?: Bounds;
  anchor?: Point;
}

const MOST_STOREYS = 100;
const MARGIN_METRES = 0.2;
const FEWEST_FIGURES_OF_PLAN = 8;

const scaled = ({ minX, minY, maxX, maxY }: Bounds, by: number): Bounds => ({
  minX: minX * by,
  minY: minY * by,
  maxX: maxX * by,
  maxY: maxY * by,
});

function cuttingOf(sheet: Cutting, { within, anchor }: Region, drawings: Cluster[], scale: number): Cutting {
  if (within === 'all') return sheet;
  if (typeof within === 'number' && !drawings[within - 1])
    throw new InputError(`there is no region ${within}: the sheet has ${counted(drawings.length, 'drawing')}`);
  const box = typeof within === 'number' ? grown(drawings[within - 1].bounds, MARGIN_METRES) : scaled(within, scale);
  // The boxes of neighbouring drawings may overlap.
  const others = new Set(
    drawings.flatMap(({ parts }, index) => (typeof within === 'number' && index + 1 !== within ? parts : [])),
  );
  const cutting = cutOut(
    sheet.parts.filter((part) => !others.has(part)),
    sheet.labels,
    box,
  );
  if (cutting.parts.length === 0)
    throw new InputError(`nothing is drawn in the region ${Object.values(within).join(',')}`);
  return { ...cutting, within: box, anchor: anchor && [anchor[0] * scale, anchor[1] * scale] };
}

/** None, with a question in the job's choices, if the sheet has several drawings and no region was picked. */
export function cuttingsOf(
  sheet: Cutting,
  scale: number,
  { options, choices, notes }: Job,
  mayBeSheet: boolean,
): Cutting[] {
  const regions = options.regions ?? [];
  if (regions.length > MOST_STOREYS) throw new InputError(`there are more regions than the limit of ${MOST_STOREYS}`);
  const drawings = mayBeSheet ? drawingsOn(sheet.parts, sheet.labels, notes) : [];
  choices.drawings = drawings.map((drawing) => ({
    bounds: scaled(drawing.bounds, 1 / scale),
    description: descriptionOf(drawing, sheet.labels),
  }));
  if (regions.length > 0) {
    const cuttings = regions.map((region) => cuttingOf(sheet, region, drawings, scale));
    const kept = new Set(cuttings.flatMap(({ parts }) => parts));
    notes.leftOut.add('figures that are not wholly in a region', sheet.parts.filter((part) => !kept.has(part)).length);
    return cuttings;
  }
  // Beside plain outlines, another is more ground and no other drawing.
  const isPlain =
    sheet.parts.every((part) => part.role === 'ignore' || (part.role === 'mixed' && part.isClosed)) &&
    drawings.every(({ parts }) => parts.length < FEWEST_FIGURES_OF_PLAN);
  if (drawings.length === 1) dropBeside(drawings[0], sheet.parts, notes);
  if (drawings.length < 2 || isPlain) return [sheet];
  choices.sheetQuestion = `The sheet has ${drawings.length} separate plans or other drawings.`;
  return [];
}

/** All the sheet's parts, with the roles that they got in their regions. */
export const sheetWith = (parts: Part[], cuttings: Cutting[]): Part[] => [
  ...new Set([...parts, ...cuttings.flatMap((cutting) => cutting.parts)]),
];

/** What moves each storey over the first. */
export function shiftsOf(cuttings: Cutting[], notes: Notes): Point[] {
  const shifts: Point[] = [[0, 0]];
  for (const [below, upper] of cuttings.slice(1).entries()) {
    const lower = cuttings[below];
    const stated: Point | undefined = lower.anchor &&
      upper.anchor && [lower.anchor[0] - upper.anchor[0], lower.anchor[1] - upper.anchor[1]];
    const { shift, corners } = stated ? { shift: stated, corners: undefined } : matchingShift(lower.parts, upper.parts);
    if (corners === 0)
      notes.repaired.addOne(
        'storeys centred on the one below, as no walls match: give a common point',
        `Level ${below + 1}`,
      );
    else if (corners)
      notes.repaired.addOne(
        'storeys laid over the one below by their walls',
        `Level ${below + 1}, by ${corners} corners`,
      );
    shifts.push([shifts[below][0] + shift[0], shifts[below][1] + shift[1]]);
  }
  return shifts;
}
