import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { afterEach, beforeEach, vi } from 'vitest';
import { hoursOf, withHours } from '../../../src/domain/hours';
import type { Plan } from '../../../src/domain/plan';
import { changeDay } from '../../../src/storage';
import { disconnect } from '../../../src/storage/connection';

export const TODAY = '2027-01-18';
export const NOON = new Date(`${TODAY}T12:00`);

export function useEmptyStorage() {
  beforeEach(() => void vi.stubGlobal('indexedDB', new IDBFactory()));
  afterEach(() => {
    disconnect();
    vi.restoreAllMocks();
  });
}

export function checkOff(date: string, task: string, hours = 1) {
  return changeDay(date, (record) => ({
    ...record,
    done: withHours(record.done, task, hoursOf(record.done, task) + hours),
  }));
}

export function planOf(hours: Record<string, number>, date = TODAY): Plan {
  return {
    days: [{ date, hours, busyHours: 0, budget: { hours: 16, energy: 100, emotion: 100 } }],
    utility: 1,
    objective: 1,
    shortfalls: [],
    behindPace: 0,
    projects: [],
    thisWeek: [],
    status: 'solved',
    basis: { settings: '', problem: '' },
  };
}

/** Opens the database as another program would, without Dexie. */
export function openDirectly(version?: number, upgrade?: (database: IDBDatabase) => void, name = 'allot') {
  return new Promise<IDBDatabase>((resolve, reject) => {
    const request = indexedDB.open(name, version);
    request.onupgradeneeded = () => upgrade?.(request.result);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
