import './with-resolvers.ts';
// The legacy build, as the usual one needs a newer Chromium than Footfall does.
import { GlobalWorkerOptions, getDocument, type PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { InputError } from '../../../core/common/input-error.ts';
import type { PickedFile } from '../../service/index.ts';
import { promptText } from '../../ui/index.ts';
import workerUrl from './pdf-worker.ts?worker&url';

GlobalWorkerOptions.workerSrc = workerUrl;

/** Scanned plans need these decoders, which the worker loads from one folder by their own names. */
const DECODERS = import.meta.glob<string>('../../../node_modules/pdfjs-dist/wasm/*_nowasm_fallback.js', {
  query: '?url',
  import: 'default',
  eager: true,
  exhaustive: true,
});
const DECODER_FOLDER = new URL('.', new URL(Object.values(DECODERS)[0], location.href)).href;

async function askForPage({ numPages }: PDFDocumentProxy, file: string): Promise<number | undefined> {
  if (numPages === 1) return 1;
  const message = `“${file}” has ${numPages} pages.`;
  const answer = await promptText({
    title: 'Which page is the plan?',
    message,
    label: 'Page',
    value: '1',
    action: 'Use this page',
  });
  const page = Number(answer);
  if (answer === undefined) return undefined;
  if (Number.isInteger(page) && page >= 1 && page <= numPages) return page;
  throw new InputError(`there is no page “${answer}”: it has ${numPages}`, { file });
}

/** Undefined if the user cancels. */
export async function drawPdfPage(
  { name, bytes }: PickedFile,
  longestSidePixels: number,
): Promise<HTMLCanvasElement | undefined> {
  const loading = getDocument({ data: bytes, verbosity: 0, useWasm: false, wasmUrl: DECODER_FOLDER });
  try {
    const pdf = await loading.promise.catch((error: Error) => {
      const cause =
        error.name === 'PasswordException' ? 'it is locked by a password' : 'it is not a PDF that can be read';
      throw new InputError(cause, { file: name });
    });
    const number = await askForPage(pdf, name);
    if (number === undefined) return undefined;
    const page = await pdf.getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    const viewport = page.getViewport({ scale: longestSidePixels / Math.max(width, height) });
    const canvas = Object.assign(document.createElement('canvas'), { width: viewport.width, height: viewport.height });
    await page.render({ canvas, viewport }).promise;
    return canvas;
  } finally {
    await loading.destroy();
  }
}
