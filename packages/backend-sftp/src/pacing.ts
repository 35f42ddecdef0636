// How much an upload keeps under way, and when it calls for further lanes. Times are in milliseconds.
import type { Features } from './library/channel.js';

interface Link {
  readonly features: Pick<Features, 'openSSH' | 'window'>;
  /** The shortest time that a reply has taken. */
  readonly roundTrip: number;
}

/** A write that has been answered: the bytes that were under way on its channel, and how long it waited. */
export interface Sample {
  readonly load: number;
  readonly time: number;
}

const KiB = 1024;
/** Two long requests, so that the server has the next at hand. */
const LEAST_UNDER_WAY = 512 * KiB;
/** In bytes a millisecond: about what one SSH connection can carry. */
const FAST_LINK = 200 * KiB;
/** On a slower link than this, further lanes would only lengthen the queue that other calls wait in. */
const SLOW_LINK = 5 * KiB;
/** To a nearer server, one channel sends all that the cipher can. */
const DISTANT = 2;
/** Fewer bytes say nothing about the speed of the link. */
const LEAST_SAMPLE = 128 * KiB;

/**
 * The bytes under way that keep a fast link busy. Any more would wait in OpenSSH, which copies its whole queue for each
 * packet that lengthens it.
 */
export function usefulWrites({ features, roundTrip }: Link): number {
  return features.openSSH ? LEAST_UNDER_WAY + roundTrip * FAST_LINK : Infinity;
}

/** The bytes under way on each channel, if `count` of them share the work. */
export function laneWindow(link: Link, count: number): number {
  return Math.min(link.features.window, Math.max(usefulWrites(link) / count, LEAST_UNDER_WAY));
}

/** What a write takes beyond a round trip shows the speed of the link and the disk, from the first reply on. */
export function isFarAndFast({ roundTrip }: Link, { load, time }: Sample): boolean {
  return roundTrip >= DISTANT && load >= LEAST_SAMPLE && load >= SLOW_LINK * (time - roundTrip);
}

/** Whether a channel carries half the server's window in each round trip. */
export function fillsWindow({ features, roundTrip }: Link, { load, time }: Sample): boolean {
  const half = features.window / 2;
  return load >= half && load * roundTrip >= half * time;
}
