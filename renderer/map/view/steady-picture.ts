import { sameData } from '../../../core/common/same-data.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import type { MapFrame, Paint } from './scene.ts';

const SMOOTH_MILLISECONDS = 9;
/** The slower the picture, the longer the camera must rest: a repaint between two steps of a wheel would stall it. */
const restMilliseconds = (paintMilliseconds: number): number => Math.min(600, 100 + 3 * paintMilliseconds);
/** The share of the view that may be left blank, and the factor by which the picture may be stretched, in motion. */
const MOST_BLANK = 0.3;
const MOST_STRETCH = 2.2;

/** The part of a scenario that a picture depends on. */
export type PartOf = (scenario: Scenario) => unknown;

export const NO_PART: PartOf = () => undefined;

function driftsFrom(earlier: MapFrame, frame: MapFrame): boolean {
  const [left, top] = frame.toScreen([earlier.box.minX, earlier.box.maxY]);
  const [right, bottom] = frame.toScreen([earlier.box.maxX, earlier.box.minY]);
  const across = Math.max(0, Math.min(frame.width, right) - Math.max(0, left)) / frame.width;
  const down = Math.max(0, Math.min(frame.height, bottom) - Math.max(0, top)) / frame.height;
  return across * down < 1 - MOST_BLANK || frame.pixelsPerMetre > earlier.pixelsPerMetre * MOST_STRETCH;
}

export function sameScene(a: MapFrame, b: MapFrame, partOf: PartOf): boolean {
  const sameFloors = a.floorId === b.floorId && a.floorOpacity.join() === b.floorOpacity.join();
  return sameFloors && a.palette === b.palette && a.hidden === b.hidden && partOf(a.scenario) === partOf(b.scenario);
}

export const sameCamera = (a: MapFrame, b: MapFrame): boolean => a.width === b.width && sameData(a.box, b.box);

/**
 * Keeps a pan or a zoom smooth where painting is slow, as over a town without a graphics card: the last picture is moved
 * and stretched, and painted afresh once the camera rests.
 */
export class SteadyPicture {
  private readonly canvas = document.createElement('canvas');
  private readonly partOf: PartOf;
  private readonly repaint: () => void;
  /** Only a picture that was slow to paint is kept. */
  private kept?: { frame: MapFrame; paint: Paint };
  private paintMilliseconds = 0;
  private settling?: ReturnType<typeof setTimeout>;

  constructor(partOf: PartOf, repaint: () => void) {
    this.partOf = partOf;
    this.repaint = repaint;
  }

  forget(): void {
    clearTimeout(this.settling);
    this.kept = undefined;
  }

  private stretch(context: CanvasRenderingContext2D, earlier: MapFrame, frame: MapFrame): void {
    const stretch = frame.pixelsPerMetre / earlier.pixelsPerMetre;
    const [left, top] = frame.toScreen([earlier.box.minX, earlier.box.maxY]).map(Math.round);
    context.imageSmoothingEnabled = stretch !== 1;
    context.drawImage(this.canvas, left, top, earlier.width * stretch, earlier.height * stretch);
    clearTimeout(this.settling);
    this.settling = setTimeout(() => {
      this.forget();
      this.repaint();
    }, restMilliseconds(this.paintMilliseconds));
  }

  paint(context: CanvasRenderingContext2D, frame: MapFrame, paint: Paint): void {
    const { kept } = this;
    if (kept?.paint === paint && sameScene(kept.frame, frame, this.partOf) && !driftsFrom(kept.frame, frame)) {
      this.stretch(context, kept.frame, frame);
      return;
    }
    this.forget();
    const started = performance.now();
    paint(context, frame);
    const { width, height } = context.canvas;
    if (this.canvas.width !== width || this.canvas.height !== height) Object.assign(this.canvas, { width, height });
    const copy = this.canvas.getContext('2d');
    copy?.clearRect(0, 0, width, height);
    // Copying makes the canvas carry out what it has so far only recorded, so that the time is the true one.
    copy?.drawImage(context.canvas, 0, 0);
    this.paintMilliseconds = performance.now() - started;
    if (this.paintMilliseconds > SMOOTH_MILLISECONDS) this.kept = { frame, paint };
  }
}
