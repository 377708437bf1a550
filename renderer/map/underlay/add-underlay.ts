import { centreOf } from '../../../core/common/bounds.ts';
import { roundedPoint } from '../../../core/common/geometry.ts';
import { InputError } from '../../../core/common/input-error.ts';
import { plus, times } from '../../../core/scenario/edits/map-geometry.ts';
import { addThing, onFloor } from '../../../core/scenario/edits/map-things.ts';
import { getCommittedScenario, getFloorId, getProject, newProject, showView } from '../../document/index.ts';
import type { PickedFile } from '../../service/index.ts';
import { pickFile } from '../../service/index.ts';
import { chooseTool, commitAdded, setLayer } from '../editor/editor-store.ts';
import { boxInView } from '../editor/open-map.ts';

export const UNDERLAY_EXTENSIONS = ['png', 'jpg', 'jpeg', 'webp', 'gif', 'bmp', 'svg', 'pdf'];

/** Sharp enough to trace from, and small enough to live in the project. */
const LONGEST_SIDE_PIXELS = 4096;

async function drawImage({ name, bytes }: PickedFile): Promise<HTMLCanvasElement> {
  const isVector = /\.svg$/i.test(name);
  const blob = new Blob([bytes as BlobPart], isVector ? { type: 'image/svg+xml' } : {});
  const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
  try {
    await image.decode();
  } catch {
    throw new InputError('it is not an image that can be read', { file: name });
  } finally {
    URL.revokeObjectURL(image.src);
  }
  const scale = Math.min(
    isVector ? Infinity : 1,
    LONGEST_SIDE_PIXELS / Math.max(image.naturalWidth, image.naturalHeight),
  );
  const [width, height] = [image.naturalWidth, image.naturalHeight].map((side) =>
    Math.max(1, Math.round(side * scale)),
  );
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.drawImage(image, 0, 0, width, height);
  return canvas;
}

async function drawFile(file: PickedFile): Promise<HTMLCanvasElement | undefined> {
  if (!/\.pdf$/i.test(file.name)) return drawImage(file);
  const { drawPdfPage } = await import('./pdf-page.ts');
  return drawPdfPage(file, LONGEST_SIDE_PIXELS);
}

async function dataUrlOf(canvas: HTMLCanvasElement): Promise<string> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/webp', 0.9));
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    Object.assign(reader, { onload: () => resolve(String(reader.result)), onerror: () => reject(reader.error) });
    reader.readAsDataURL(blob ?? new Blob());
  });
}

/** It fills the view at first; the next two clicks give it its true scale. */
export async function addUnderlay(file: PickedFile): Promise<void> {
  const canvas = await drawFile(file);
  if (!canvas) return;
  const image = await dataUrlOf(canvas);
  if (!getProject()) await newProject();
  showView('map');
  const view = boxInView();
  const metresPerPixel =
    0.8 * Math.min((view.maxX - view.minX) / canvas.width, (view.maxY - view.minY) / canvas.height);
  const at = roundedPoint(plus(centreOf(view), times([-canvas.width, canvas.height], metresPerPixel / 2)));
  const scenario = getCommittedScenario();
  const fields = { name: file.name, image, at, metresPerPixel, ...onFloor(scenario, getFloorId()) };
  commitAdded('Add an underlay', addThing(scenario, 'underlay', 'underlay', fields));
  setLayer('locked', 'underlay', false);
  chooseTool('scale');
}

export async function pickUnderlay(): Promise<void> {
  const file = await pickFile(UNDERLAY_EXTENSIONS);
  if (file) await addUnderlay(file);
}
