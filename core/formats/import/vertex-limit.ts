import { InputError } from '../../common/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';

export function refuseVertices(count: number): void {
  if (count > LIMITS.vertices) throw new InputError(`it has more vertices than the limit of ${LIMITS.vertices}`);
}
