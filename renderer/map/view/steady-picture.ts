import type { MapFrame, Paint } from './scene.ts';

const SMOOTH_MILLISECONDS = 9;
const SETTLE_MILLISECONDS = 110;
/** The share of the view that may be left blank, or the factor by which the picture may be stretched, in motion. */
const MOST_DRIFT = 0.3;
const MOST_STRETCH = 2.2;

function driftsFrom(earlier: MapFrame, frame: MapFrame): boolean {
  const [left, top] = frame.toScreen([earlier.box[0], earlier.box[3]]);
  const [right, bottom] = frame.toScreen([earlier.box[2], earlier.box[1]]);
  const across = Math.max(0, Math.min(frame.width, right) - Math.max(0, left)) / frame.width;
  const down = Math.max(0, Math.min(frame.height, bottom) - Math.max(0, top)) / frame.height;
  return across * down < 1 - MOST_DRIFT || frame.pixelsPerMetre > earlier.pixelsPerMetre * MOST_STRETCH;
}

const sameScene = (a: MapFrame, b: MapFrame): boolean =>
  a.floorOpacity === b.floorOpacity && a.scenario === b.scenario && a.palette === b.palette && a.hidden === b.hidden;

/**
 * Keeps a pan or a zoom smooth where painting is slow, as over a town without a graphics card: the last picture is moved
 * and stretched, and painted afresh once the camera rests.
 */
export class SteadyPicture {
  private readonly canvas = document.createElement('canvas');
  private kept?: { frame: MapFrame; paint: Paint };
  private isSlow = false;
  private settling?: ReturnType<typeof setTimeout>;

  forget(): void {
    clearTimeout(this.settling);
    this.kept = undefined;
  }

  paint(context: CanvasRenderingContext2D, frame: MapFrame, paint: Paint, repaint: () => void): void {
    const { kept } = this;
    const reusable = kept?.paint === paint && sameScene(kept.frame, frame) && kept.frame.box !== frame.box;
    if (this.isSlow && reusable && !driftsFrom(kept.frame, frame)) {
      const stretch = frame.pixelsPerMetre / kept.frame.pixelsPerMetre;
      const corner = frame.toScreen([kept.frame.box[0], kept.frame.box[3]]);
      context.imageSmoothingEnabled = false;
      context.drawImage(this.canvas, ...corner, kept.frame.width * stretch, kept.frame.height * stretch);
      clearTimeout(this.settling);
      this.settling = setTimeout(() => {
        this.forget();
        repaint();
      }, SETTLE_MILLISECONDS);
      return;
    }
    this.forget();
    const started = performance.now();
    paint(context, frame);
    // Copying makes the canvas carry out what it has so far only recorded, so that the time is the true one.
    Object.assign(this.canvas, { width: context.canvas.width, height: context.canvas.height });
    this.canvas.getContext('2d')?.drawImage(context.canvas, 0, 0);
    this.isSlow = performance.now() - started > SMOOTH_MILLISECONDS;
    this.kept = { frame, paint };
  }
}
