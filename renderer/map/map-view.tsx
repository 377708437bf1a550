import type { ReactElement, ReactNode } from 'react';
import {
  type Ref,
  useCallback,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { Stage } from 'react-konva';
import { createStore } from 'zustand/vanilla';
import type { Point } from '../../core/scenario/map.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { useClock } from '../document/index.ts';
import { useSize } from '../ui/index.ts';
import type { Size } from '../ui/use-size.ts';
import type { Camera } from './camera.ts';
import { createCamera, fitted, viewportOf } from './camera.ts';
import { MapOverlay } from './map-overlay.tsx';
import { listenToCameraGestures, screenPointOf } from './view/camera-gestures.ts';
import { paintLegend } from './view/paint-legend.ts';
import { paintMarks } from './view/paint-marks.ts';
import { paintPlan } from './view/paint-plan.ts';
import { usePalette } from './view/palette.ts';
import type { MapFrame, Paint, Scene } from './view/scene.ts';
import { floorOpacities, floorOrFirst } from './view/scene.ts';
import { extentOf } from './view/spatial-index.ts';
import type { PartOf } from './view/steady-picture.ts';
import type { Surface } from './view/surface.ts';
import { SurfaceContext } from './view/surface.ts';
import { useClosed } from './view/use-closed.ts';
import './map-view.css';

export interface MapPointer {
  at: Point;
  floorId: string;
  /** The size of a pixel in metres, for hit tests. */
  pixel: number;
  shiftKey: boolean;
}

export interface MapViewHandle {
  frame(): MapFrame;
  element(): HTMLElement | null;
}

export interface MapViewProps {
  scenario: Scenario;
  /** The first floor, if absent or unknown. */
  floorId?: string;
  /** Without one, the view has its own, fitted to the scenario. */
  camera?: Camera;
  /** Shows what is closed at the studio's clock. On by default. */
  followsClock?: boolean;
  /** `PlanLayer` names. Keep the set stable. */
  hidden?: ReadonlySet<string>;
  /** For screen readers. */
  label?: string;
  /** Off where a tool needs the left button. */
  dragPans?: boolean;
  onClick?(pointer: MapPointer): void;
  /** Undefined when the pointer leaves. */
  onHover?(pointer: MapPointer | undefined): void;
  /** Overlays between the plan and its places and labels. */
  children?: ReactNode;
  /** Overlays on top of everything. */
  above?: ReactNode;
  /** HTML over the map, such as a legend. Position it absolutely. */
  chrome?: ReactNode;
  ref?: Ref<MapViewHandle>;
}

const wholeScenario: PartOf = (scenario) => scenario;
const mapOf: PartOf = ({ map }) => map;
const WITHOUT_GRID: ReadonlySet<string> = new Set(['grid']);
/** For `hidden`, where people are dots: a place's dot would pass for a person. */
export const UNDER_PEOPLE: ReadonlySet<string> = new Set([...WITHOUT_GRID, 'placeDots']);

function useFrames(scene: Scene, camera: Camera, size: Size): Surface {
  const [surface] = useState(() => createStore<MapFrame>(() => ({ ...scene, ...viewportOf(camera.getState(), size) })));
  useLayoutEffect(() => {
    const { wanted, framed } = camera.getState();
    if (framed && !wanted && size.width > 0 && size.height > 0) camera.setState(fitted(framed, size));
  }, [camera, size]);
  useLayoutEffect(() => {
    const follow = (): void => {
      const { wanted } = camera.getState();
      if (wanted && size.width > 0 && size.height > 0) {
        camera.setState(fitted(wanted === 'everything' ? extentOf(scene.scenario) : wanted, size));
      }
      surface.setState({ ...scene, ...viewportOf(camera.getState(), size) });
    };
    follow();
    return camera.subscribe(follow);
  }, [scene, camera, size, surface]);
  return surface;
}

function Marks({ scenario, followsClock = true }: Pick<MapViewProps, 'scenario' | 'followsClock'>): ReactElement {
  const seconds = useClock((clock) => (followsClock ? Math.floor(clock.seconds / 60) * 60 : undefined));
  const closed = useClosed(scenario, seconds);
  const draw = useCallback<Paint>((context, frame) => paintMarks(context, frame, closed), [closed]);
  return <MapOverlay draw={draw} space="screen" steady={wholeScenario} />;
}

/** A read-only plan of any scenario, which pans and zooms. */
export function MapView(props: MapViewProps): ReactElement {
  const { scenario, hidden = WITHOUT_GRID } = props;
  const [ownCamera] = useState(createCamera);
  const camera = props.camera ?? ownCamera;
  const element = useRef<HTMLDivElement>(null);

  const latest = useRef(props);
  latest.current = props;

  const [measured, size] = useSize();
  const palette = usePalette();
  const floorId = floorOrFirst(scenario, props.floorId).id;
  const scene = useMemo(
    () => ({ scenario, floorId, palette, hidden, floorOpacity: floorOpacities(scenario, floorId) }),
    [scenario, floorId, palette, hidden],
  );
  const surface = useFrames(scene, camera, size);

  const pointerOf = useCallback(
    (event: { clientX: number; clientY: number; shiftKey: boolean }): MapPointer => {
      const frame = surface.getState();
      const at = frame.toWorld(element.current ? screenPointOf(element.current, event) : [0, 0]);
      return { at, floorId: frame.floorId, pixel: frame.pixel, shiftKey: event.shiftKey };
    },
    [surface],
  );

  useEffect(() => {
    if (!element.current) return undefined;
    return listenToCameraGestures({
      element: element.current,
      camera,
      frame: surface.getState,
      dragPans: () => latest.current.dragPans ?? true,
      onClick: (event) => latest.current.onClick?.(pointerOf(event)),
    });
  }, [camera, surface, pointerOf]);

  useImperativeHandle(
    props.ref,
    () => ({
      frame: surface.getState,
      element: () => element.current,
    }),
    [surface],
  );

  return (
    <div ref={measured} className="map-view">
      <div
        ref={element}
        className="map-surface"
        role="application"
        aria-label={props.label ?? 'Map'}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the map takes keys, as an application may
        tabIndex={0}
        onPointerMove={(event) => props.onHover?.(pointerOf(event))}
        onPointerLeave={() => props.onHover?.(undefined)}
      >
        {size.width > 0 && size.height > 0 && (
          <Stage width={size.width} height={size.height} listening={false}>
            <SurfaceContext value={surface}>
              <MapOverlay draw={paintPlan} space="screen" steady={mapOf} />
              {props.children}
              <Marks scenario={scenario} followsClock={props.followsClock} />
              {props.above}
              <MapOverlay draw={paintLegend} space="screen" />
            </SurfaceContext>
          </Stage>
        )}
      </div>
      <SurfaceContext value={surface}>{props.chrome}</SurfaceContext>
    </div>
  );
}
