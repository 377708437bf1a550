/** A drawing's questions, as the command line puts them. */
import type { Choices, ImportOptions, SheetDrawing } from '../imported.ts';

const MOST_LISTED = 30;

function lineAbout({ bounds, description }: SheetDrawing, index: number): string {
  const box = [bounds.minX, bounds.minY, bounds.maxX, bounds.maxY].map((at) => Number(at.toFixed(2)));
  return `  ${index + 1}: ${description}, at ${box.join(',')}`;
}

export function drawingQuestionIn(
  { sheetQuestion, drawings = [], doubt }: Choices,
  { asIs }: ImportOptions,
): string | undefined {
  if (sheetQuestion)
    return [
      `${sheetQuestion} Pick one with --region 1, storeys from the ground up with --region 1 --region 2, or take the sheet as one site with --region all.`,
      ...drawings.slice(0, MOST_LISTED).map(lineAbout),
    ].join('\n');
  return doubt && !asIs
    ? `${doubt} Look at it in the studio's preview, give layers their roles with --layer NAME=ROLE, or take it with --as-is`
    : undefined;
}

export const warningsIn = ({ doubt, warnings = [] }: Choices): string[] => (doubt ? [doubt, ...warnings] : warnings);
