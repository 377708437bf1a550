import { FileUp } from 'lucide-react';
import { type ReactElement, useLayoutEffect, useState } from 'react';
import { listInWords } from '../../../core/common/words.ts';
import { openDroppedFile } from '../../document/index.ts';
import { readFile } from '../../service/index.ts';
import { attempt, EmptyState, type FileDrop } from '../../ui/index.ts';
import { registry } from '../../ui/registry.ts';
import { activeView } from '../views.ts';
import { zippedFolder } from './dropped-folder.ts';
import './project.css';

const PROJECT_FILE = /\.footfall(\.json)?$/i;

function dropsHere(): FileDrop[] {
  const view = activeView()?.id;
  return [
    ...registry.fileDrops.filter((drop) => drop.view && drop.view === view),
    ...registry.fileDrops.filter((drop) => !drop.view),
  ];
}

async function open(file: File): Promise<void> {
  const name = file.name.toLowerCase();
  const drop = dropsHere().find(({ extensions }) => extensions.some((extension) => name.endsWith(`.${extension}`)));
  if (PROJECT_FILE.test(name) || (!drop && name.endsWith('.json'))) return openDroppedFile(file);
  if (drop) return void (await drop.open(await readFile(file)));
  const endings = new Set(['footfall', ...dropsHere().flatMap(({ extensions }) => extensions)]);
  throw new Error(
    `${file.name} is not a kind of file that opens here. Drop ${listInWords(
      [...endings].map((ending) => `.${ending}`),
      'or',
    )}.`,
  );
}

export function FileDropZone(): ReactElement | false {
  const [over, setOver] = useState(false);
  useLayoutEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      const taken = event.defaultPrevented;
      event.preventDefault();
      setOver(!taken && (event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null)));
      const file = event.type === 'drop' && !taken && event.dataTransfer.files[0];
      const entry = file ? event.dataTransfer.items[0]?.webkitGetAsEntry() : undefined;
      if (file)
        void attempt(async () =>
          open(entry?.isDirectory ? await zippedFolder(entry as FileSystemDirectoryEntry) : file),
        );
    }
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, onDrag, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return (
    over && (
      <div className="file-drop">
        <div className="floating">
          <EmptyState icon={FileUp} title="Drop to open or import">
            A project, a scenario, a map or a drawing.
          </EmptyState>
        </div>
      </div>
    )
  );
}
