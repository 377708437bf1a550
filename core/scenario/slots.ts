import { secondsOf } from '../common/clock.ts';
import type { Appointments, DrawnClock, Slots } from './scenario.ts';

export const isByAppointment = (leave: DrawnClock): leave is Appointments =>
  typeof leave === 'object' && 'slots' in leave;

/** How many times there are up to that one. */
export const slotsUntil = ({ first, every }: Slots, seconds: number): number =>
  Math.max(1, Math.floor((seconds - secondsOf(first)) / every) + 1);

/** Of the booking with that number, from 0. */
export function slotSecondsOf(slots: Slots, booking: number): number {
  const { first, every, size = 1, last } = slots;
  const times = last === undefined ? Infinity : slotsUntil(slots, secondsOf(last));
  return secondsOf(first) + (Math.floor(booking / size) % times) * every;
}

export function lastSlotSeconds(slots: Slots, bookings: number): number {
  const unbounded = slotSecondsOf({ ...slots, last: undefined }, Math.max(0, bookings - 1));
  if (slots.last === undefined) return unbounded;
  return Math.min(unbounded, secondsOf(slots.first) + (slotsUntil(slots, secondsOf(slots.last)) - 1) * slots.every);
}
