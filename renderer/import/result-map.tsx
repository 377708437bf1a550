import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { boundsOf } from '../../core/common/geometry.ts';
import { floorIdOf, floorsOf } from '../../core/scenario/map.ts';
import { nameOf } from '../../core/scenario/things.ts';
import { createCamera, fitCamera, type MapPointer, MapView } from '../map/index.ts';
import { Select } from '../ui/index.ts';
import { LineCard } from './line-card.tsx';
import { BLANK } from './sheet-picker.tsx';
import { lineAt, type PickedLine, pointsOf } from './source-lines.ts';
import { Highlight, isWayOut, ReachMarks, SourceLines } from './source-overlay.tsx';
import type { ChoiceProps } from './use-preview.ts';

const PICK_PIXELS = 6;

/** What the import gives, with a drawing's own lines over it. If it gives nothing, the lines alone. */
export function ResultMap({ preview, request, change }: ChoiceProps): ReactElement {
  const { imported, choices } = preview;
  const { source } = choices;
  const [camera] = useState(createCamera);
  const [chosenFloor, setChosenFloor] = useState<string>();
  const [hovered, setHovered] = useState<number>();
  const [picked, setPicked] = useState<PickedLine>();
  // Rooms are only tinted: their badges would hide the lines.
  const scenario = useMemo(() => {
    const whole = imported?.scenario ?? BLANK;
    return source ? { ...whole, places: whole.places.filter(({ type }) => type !== 'room') } : whole;
  }, [imported, source]);
  const floors = [...floorsOf(scenario.map)].sort((a, b) => b.elevation - a.elevation);
  const floorId = floors.find(({ id }) => id === chosenFloor)?.id ?? imported?.floor;
  const floor = source?.floors[imported?.floors?.indexOf(floorId ?? '') ?? -1];
  // A corrected role leaves the view where it is.
  const framing = source
    ? JSON.stringify([source.metresPerUnit, source.floors[0]?.within && request.regions, Boolean(imported)])
    : imported;
  // Only `framing` is a reason to move the camera.
  useEffect(() => fitCamera(camera, source && !imported ? boundsOf(pointsOf(source)) : undefined), [framing, camera]);
  // A new source numbers its lines anew.
  useEffect(() => {
    setHovered(undefined);
    setPicked(undefined);
  }, [source]);
  const places = useMemo(
    () => imported?.scenario.places.filter((place) => floorIdOf(imported.scenario.map, place) === floorId) ?? [],
    [imported, floorId],
  );
  const shown = floor || !imported ? source : undefined;
  const lineUnder = ({ at, pixel }: MapPointer): PickedLine | undefined =>
    shown && lineAt(shown, [at[0] - (floor?.shift[0] ?? 0), at[1] - (floor?.shift[1] ?? 0)], PICK_PIXELS * pixel);
  const lit = picked?.figure ?? hovered;
  return (
    <>
      <MapView
        scenario={scenario}
        floorId={floorId}
        camera={camera}
        followsClock={false}
        label="Preview"
        onHover={(pointer) => setHovered(pointer && lineUnder(pointer)?.figure)}
        onClick={(pointer) => setPicked(lineUnder(pointer))}
        above={
          shown &&
          lit !== undefined &&
          lit < shown.roles.length && (
            <Highlight source={shown} floor={floor} figure={lit} withLayer={Boolean(picked)} />
          )
        }
      >
        {floor && <ReachMarks floor={floor} places={places} />}
        {shown && <SourceLines source={shown} floor={floor} />}
      </MapView>
      {floors.length > 1 && (
        <div className="import-floors">
          <Select
            label="Floor shown"
            value={floorId}
            options={floors.map((each) => ({ value: each.id, label: nameOf(each) }))}
            onChange={setChosenFloor}
          />
        </div>
      )}
      {shown && picked && picked.figure < shown.roles.length ? (
        <LineCard
          preview={preview}
          request={request}
          change={change}
          source={shown}
          line={picked}
          onClose={() => setPicked(undefined)}
        />
      ) : (
        shown && (
          <div className="import-tip floating muted">
            Click a line to give it a role{places.some(isWayOut) && ' · Rings: ways out'}
            {floor?.cutOff.length ? ' · Hatched: cannot be reached' : ''}
          </div>
        )
      )}
    </>
  );
}
