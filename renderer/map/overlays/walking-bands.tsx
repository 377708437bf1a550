import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useCallback } from 'react';
import { create } from 'zustand';
import { overlaps } from '../../../core/common/bounds.ts';
import { durationInWords } from '../../../core/common/clock.ts';
import { boundsOf } from '../../../core/common/geometry.ts';
import { REFERENCE_METRES_PER_SECOND } from '../../../core/ground/connectors.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { floorsOf } from '../../../core/scenario/map.ts';
import { useClock, useCommittedScenario, useFloorId, useScenario, useVariantId } from '../../document/index.ts';
import { useQuery } from '../../service/index.ts';
import { Checkbox, IconButton, Select } from '../../ui/index.ts';
import { useEditor } from '../editor/editor-store.ts';
import { MapOverlay } from '../map-overlay.tsx';
import type { MapFrame, Paint } from '../view/scene.ts';
import { circle, fill, stroke } from '../view/scene.ts';
import { extentOf } from '../view/spatial-index.ts';
import { NO_PART } from '../view/steady-picture.ts';
import { useReportedWait } from './waits.tsx';

/** Viridis, from near to far: its lightness falls evenly, so the order reads without colour too. */
const BAND_COLOURS = ['#fde725', '#7ad151', '#22a884', '#2a788e', '#414487', '#440154'];
const BAND_SECONDS = [5, 10, 15, 30, 60, 120, 300, 600];

const useBandSettings = create<{ seconds?: number; stepFree: boolean }>(() => ({ stepFree: false }));

/** Unless one is chosen, the step at which the bands span most of the map. */
function useBandSeconds(): number {
  const chosen = useBandSettings((settings) => settings.seconds);
  const {
    minX: left,
    minY: bottom,
    maxX: right,
    maxY: top,
  } = extentOf(useCommittedScenario()) ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  const fitting = (0.7 * Math.max(right - left, top - bottom)) / REFERENCE_METRES_PER_SECOND / BAND_COLOURS.length;
  return chosen ?? BAND_SECONDS.find((seconds) => seconds >= fitting) ?? 600;
}

function paintBand(context: CanvasRenderingContext2D, frame: MapFrame, triangles: Float64Array): void {
  context.beginPath();
  for (let index = 0; index < triangles.length; index += 6) {
    const corners = [0, 2, 4].map((at): Point => [triangles[index + at], triangles[index + at + 1]]);
    if (!overlaps(boundsOf(corners), frame.box)) continue;
    context.moveTo(...frame.toScreen(corners[0]));
    context.lineTo(...frame.toScreen(corners[1]));
    context.lineTo(...frame.toScreen(corners[2]));
  }
  context.fill();
}

function Bands({ at, floorId }: { at: Point; floorId: string }): ReactElement {
  const answer = useQuery('walkingBands', {
    variant: useVariantId(),
    floor: useFloorId(),
    from: { at, floor: floorId },
    bandSeconds: useBandSeconds(),
    bandCount: BAND_COLOURS.length,
    stepFree: useBandSettings((settings) => settings.stepFree),
    seconds: useClock(({ seconds, playing }) => Math.floor(seconds / (playing ? 900 : 60)) * (playing ? 900 : 60)),
  });
  const { data } = answer;
  useReportedWait('Walking time', answer);
  const draw = useCallback<Paint>(
    (context, frame) => {
      context.globalAlpha = frame.pixelsPerMetre > 3 ? 0.5 : 0.85;
      data?.forEach((triangles, band) => {
        context.fillStyle = BAND_COLOURS[band];
        paintBand(context, frame, triangles);
      });
      context.globalAlpha = 1;
      if (frame.floorId !== floorId) return;
      circle(context, frame.toScreen(at), 5);
      fill(context, frame.palette.ink);
      stroke(context, frame.palette.ground, 2);
    },
    [data, at, floorId],
  );
  return <MapOverlay draw={draw} space="screen" steady={NO_PART} />;
}

export function WalkingBands(): ReactElement | undefined {
  const from = useEditor((editor) => editor.bandsFrom);
  const hasFloor = useScenario(({ map }) => floorsOf(map).some(({ id }) => id === from?.floorId));
  return from && hasFloor ? <Bands {...from} /> : undefined;
}

function Legend(): ReactElement {
  const seconds = useBandSeconds();
  const stepFree = useBandSettings((settings) => settings.stepFree);
  const [unit, perUnit] = seconds < 60 ? ['s', 1] : ['min', 60];
  const options = BAND_SECONDS.map((step) => ({ value: String(step), label: `Every ${durationInWords(step)}` }));
  return (
    <section className="map-bands floating stack" aria-label="Walking time">
      <div className="inline">
        <h3 className="grow">Walking time, in {unit}</h3>
        <IconButton
          icon={X}
          size="small"
          label="Remove the bands"
          onClick={() => useEditor.setState({ bandsFrom: undefined })}
        />
      </div>
      <div className="map-bands-ramp">
        {BAND_COLOURS.map((background) => (
          <span key={background} style={{ background }} />
        ))}
      </div>
      <div className="map-bands-marks">
        {['start', ...BAND_COLOURS].map((key, band) => (
          <span key={key}>{(band * seconds) / perUnit}</span>
        ))}
      </div>
      <div className="inline">
        <Select
          className="grow"
          label="Time between bands"
          value={String(seconds)}
          options={options}
          onChange={(step) => useBandSettings.setState({ seconds: Number(step) })}
        />
        <Checkbox
          label="Step-free"
          checked={stepFree}
          onChange={(checked) => useBandSettings.setState({ stepFree: checked })}
        />
      </div>
    </section>
  );
}

export function BandsLegend(): ReactElement | false {
  return useEditor((editor) => editor.bandsFrom !== undefined) && <Legend />;
}
