/** The text format of trajectories that PedPy reads. */
import type { Frame } from '../../crowd/frames/frame.ts';

export function pedpyHeader(fps: number): string {
  return `# framerate: ${fps} fps\n# id frame x/m y/m z/m\n`;
}

/** A person's id is their index in the run plus one; `elevations` are the floors'. */
export function pedpyRows(frame: Frame, frameNumber: number, elevations: readonly number[]): string {
  let text = '';
  for (let row = 0; row < frame.count; row++) {
    const position = `${frame.x[row].toFixed(3)} ${frame.y[row].toFixed(3)} ${elevations[frame.floor[row]]}`;
    text += `${frame.agent[row] + 1} ${frameNumber} ${position}\n`;
  }
  return text;
}
