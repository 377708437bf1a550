import { type ReactElement, useEffect, useState } from 'react';
import { floorsOf } from '../../core/scenario/map.ts';
import { nameOf } from '../../core/scenario/things.ts';
import { createCamera, fitCamera, MapView } from '../map/index.ts';
import { Notice, ProgressBar, Select } from '../ui/index.ts';
import type { PreviewState } from './use-preview.ts';

export function PreviewMap({ preview, fault, isBusy, progress }: PreviewState): ReactElement {
  const imported = preview?.imported;
  const [camera] = useState(createCamera);
  const [floorId, setFloorId] = useState<string>();
  useEffect(() => {
    if (imported) fitCamera(camera);
    setFloorId(imported?.floor);
  }, [imported, camera]);
  const floors = imported ? [...floorsOf(imported.scenario.map)].sort((a, b) => b.elevation - a.elevation) : [];
  const label = progress?.label ?? 'Reading the file';
  return (
    <div className="import-preview" aria-busy={isBusy}>
      {imported && (
        <MapView scenario={imported.scenario} floorId={floorId} camera={camera} followsClock={false} label="Preview" />
      )}
      {floors.length > 1 && (
        <div className="import-floors">
          <Select
            label="Floor shown"
            value={floorId}
            options={floors.map((floor) => ({ value: floor.id, label: nameOf(floor) }))}
            onChange={setFloorId}
          />
        </div>
      )}
      {isBusy && (
        <div className="import-status floating stack">
          <span>{label}…</span>
          <ProgressBar label={label} fraction={progress?.fraction} />
        </div>
      )}
      {fault && !isBusy && (
        <div className="import-fault">
          <Notice tone="error">{fault}</Notice>
        </div>
      )}
    </div>
  );
}
