export type { UnitReading } from './amounts';
export type { Unit } from './column-names';
export type { DateOrder, DateQuestion } from './dates';
export type { PointedColumns, TablePreview } from './layout';
export { mergeLog, unknownTasks, type HoursChange, type UnknownTask } from './merge';
export {
  readLog,
  type LogAnswers,
  type LogEntry,
  type LogFileReading,
  type LogOptions,
  type LogReading,
} from './read';
export { writeLog, writePlanCsv } from './write';
