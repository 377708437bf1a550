import { type PointerEvent, type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import { type Bounds, boundsOf, distanceBetween, rectangle, ringContains } from '../../core/common/geometry.ts';
import type { Region, SourceView } from '../../core/formats/import/imported.ts';
import type { Point } from '../../core/scenario/map.ts';
import { emptyScenario } from '../../core/scenario/scenario.ts';
import { createCamera, fitCamera, type MapPointer, MapView } from '../map/index.ts';
import { cornerAt, cornersOf, pointsOf, toFile, toSheet } from './source-lines.ts';
import { type SheetBox, SheetBoxes, SourceLines } from './source-overlay.tsx';
import { storeyName, type ToolProps } from './storeys.tsx';
import type { ChoiceProps } from './use-preview.ts';

export const BLANK = emptyScenario();
const DRAG_PIXELS = 6;
const SNAP_PIXELS = 8;

const holds = ({ minX, minY, maxX, maxY }: Bounds, at: Point): boolean =>
  ringContains(rectangle(minX, minY, maxX, maxY), at);

/** The whole sheet. A click picks a drawing or a storey's common point, and a drag a box. */
export function SheetPicker({
  preview,
  request,
  change,
  tool,
  setTool,
  source,
}: ChoiceProps & ToolProps & { source: SourceView }): ReactElement {
  const [camera] = useState(createCamera);
  const [drag, setDrag] = useState<{ from: Point; to: Point }>();
  const pointer = useRef<MapPointer>(undefined);
  const { drawings } = preview.choices;
  const regions = useMemo(() => request.regions?.filter(({ within }) => within !== 'all') ?? [], [request.regions]);
  // The sheet's origin follows what is imported, so the view is held in the file's coordinates.
  const shown = useRef<SourceView>(undefined);
  useEffect(() => {
    const before = shown.current;
    if (before?.metresPerUnit !== source.metresPerUnit) fitCamera(camera, boundsOf(pointsOf(source)));
    else camera.setState(({ centre }) => ({ centre: toSheet(source, toFile(before, centre)), framed: undefined }));
    shown.current = source;
  }, [source, camera]);

  const boxes = useMemo((): SheetBox[] => {
    const onSheet = (bounds: Bounds): Bounds => boundsOf(cornersOf(bounds).map((at) => toSheet(source, at)));
    const free = (drawings ?? []).flatMap(({ bounds }, index) =>
      regions.some(({ within }) => within === index + 1)
        ? []
        : [{ bounds: onSheet(bounds), label: String(index + 1), isPicked: false }],
    );
    const picked = regions.flatMap(({ within, anchor }, index) => {
      const bounds = typeof within === 'object' ? within : drawings?.[Number(within) - 1]?.bounds;
      return bounds
        ? [
            {
              bounds: onSheet(bounds),
              label: storeyName(index),
              isPicked: true,
              anchor: anchor && toSheet(source, anchor),
            },
          ]
        : [];
    });
    return [
      ...free,
      ...picked,
      ...(drag ? [{ bounds: boundsOf([drag.from, drag.to]), label: '', isPicked: true }] : []),
    ];
  }, [source, drawings, regions, drag]);

  function setRegions(next: Region[]): void {
    setTool('regions');
    change({ regions: next });
  }
  function click({ at, pixel }: MapPointer): void {
    if (typeof tool === 'number') {
      const anchor = toFile(source, cornerAt(source, at, SNAP_PIXELS * pixel) ?? at);
      setRegions(regions.map((region, index) => (index === tool ? { ...region, anchor } : region)));
      if (regions[tool + 1] && !regions[tool + 1].anchor) setTool(tool + 1);
      return;
    }
    const number = 1 + (drawings ?? []).findIndex(({ bounds }) => holds(bounds, toFile(source, at)));
    const rest = regions.filter(({ within }) => within !== number);
    if (number > 0) setRegions(rest.length < regions.length ? rest : [...regions, { within: number }]);
  }
  function press(event: PointerEvent): void {
    if (event.button === 0 && pointer.current) setDrag({ from: pointer.current.at, to: pointer.current.at });
  }
  function release(): void {
    setDrag(undefined);
    if (!drag || !pointer.current) return;
    if (distanceBetween(drag.from, drag.to) < DRAG_PIXELS * pointer.current.pixel) click(pointer.current);
    else setRegions([...regions, { within: boundsOf([drag.from, drag.to].map((at) => toFile(source, at))) }]);
  }
  function hover(next?: MapPointer): void {
    pointer.current = next;
    if (drag) setDrag(next && { from: drag.from, to: next.at });
  }
  return (
    <div className="import-sheet" onPointerDown={press} onPointerUp={release}>
      <MapView scenario={BLANK} camera={camera} followsClock={false} dragPans={false} onHover={hover} label="Sheet">
        <SourceLines source={source} />
        <SheetBoxes boxes={boxes} />
      </MapView>
      <div className="import-tip floating muted">
        {typeof tool === 'number'
          ? `On ${storeyName(tool)}, click a corner that all storeys share`
          : 'Click a drawing, or drag a box round one'}
      </div>
    </div>
  );
}
