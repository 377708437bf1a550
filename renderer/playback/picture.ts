import { getProject, useWorkspace } from '../document/index.ts';
import { chooseSavePath, writeFile } from '../service/index.ts';
import { readToken, toast } from '../ui/index.ts';

/** Controls that float over a view are no part of its picture. */
const CONTROLS =
  '[role="toolbar"], .map-zoom, .map-tools, .map-floors, .crowd-bar, .crowd-status, .react-flow__controls';

/** Whatever the middle of the window shows, as a PNG at twice its size. */
export async function exportPicture(): Promise<void> {
  const view = document.querySelector<HTMLElement>('[aria-label="Canvas"]');
  if (!view) return;
  const path = await chooseSavePath({
    name: `${getProject()?.name} ${useWorkspace.getState().view}.png`,
    extensions: ['png'],
  });
  if (!path) return;
  const { toBlob } = await import('html-to-image');
  const picture = await toBlob(view, {
    pixelRatio: 2,
    backgroundColor: readToken('--surface'),
    filter: (node) => !(node instanceof Element && node.matches(CONTROLS)),
  });
  if (!picture) throw new Error('The view could not be turned into a picture.');
  await writeFile(path, new Uint8Array(await picture.arrayBuffer()));
  toast(`Wrote ${path}`, { tone: 'success' });
}
