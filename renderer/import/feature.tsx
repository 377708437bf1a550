import { Import } from 'lucide-react';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { type PickedFile, pickFile } from '../service/index.ts';
import type { Feature } from '../ui/index.ts';
import { ImportDialog } from './import-dialog.tsx';

const EXTENSIONS = [
  'osm',
  'osm.gz',
  'osm.pbf',
  'dxf',
  'dwg',
  'ifc',
  'ifczip',
  'zip',
  'imdf',
  'wkt',
  'geojson',
  'obj',
  'gltf',
  'glb',
  'csv',
  'tsv',
];

/** `count` tells one opening from the next, so that each starts afresh. */
const useOpenImport = create<{ file?: PickedFile; count: number }>(() => ({ count: 0 }));

const open = (file?: PickedFile): void => useOpenImport.setState(({ count }) => ({ file, count: count + 1 }));

function OpenImport(): ReactElement | undefined {
  const { file, count } = useOpenImport();
  return file && <ImportDialog key={count} file={file} onClose={() => open()} />;
}

export const feature: Feature = {
  commands: [
    {
      id: 'import.open',
      title: 'Import a map, a plan or places…',
      group: 'Project',
      keys: ['Mod+I'],
      icon: Import,
      menu: 'File',
      withoutProject: true,
      run: async () => open(await pickFile([...EXTENSIONS, 'json', 'xml'])),
    },
  ],
  dialogs: [OpenImport],
  fileDrops: [{ extensions: EXTENSIONS, open }],
};
