// What every screen needs. Restoring, importing and rescuing are in their own files, so that they load later.
export type { OutdatedBy } from './revisions';
export { StorageFailure, type FailureKind } from './failure';
export { readCalendars, readCurrent, readFacts, type Current, type StoredFacts } from './reads';
export type { Loss, Meta } from './schema';
export { watch, type Watch } from './watch';
export {
  changeDay,
  changeSettings,
  removeCalendar,
  saveCalendar,
  saveMeta,
  savePlan,
  startWith,
} from './writes';
