/** What is compared: a person's day, as it was planned or as it was lived in a run. */
import type { Lived } from '../crowd/stored-run.ts';
import type { Schedule } from '../planning/schedule.ts';
import { finishOf, metresOf } from '../planning/schedule-figures.ts';

export interface LivedDay extends Lived {
  /** Ids of the tasks that were given up. */
  dropped: string[];
  /** Ids of those that were still ahead when the day ended. */
  unreached: string[];
}

export interface Day extends Schedule {
  /** Less than the visits' distances where there is a ride, whose time those count as metres. */
  onFootMetres?: number;
  /** The part of a lived day's effort that was planned for likings, which no second of it costs. */
  tasteEffort?: number;
  lived?: LivedDay;
}

export const secondsOut = (day: Day): number => day.lived?.seconds ?? finishOf(day) - day.leave;

export const metresWalked = (day: Day): number => day.lived?.metres ?? day.onFootMetres ?? metresOf(day);

export const undoneTasks = ({ lived }: Day): string[] => (lived ? [...lived.dropped, ...lived.unreached] : []);

/** Only such days have a time and an effort that can be compared: giving up is quick. */
export const isComplete = (day: Day): boolean => day.status === 'planned' && undoneTasks(day).length === 0;
