import { WINDOWS_TO_IANA_MAP } from 'windows-iana';
import { InputError } from '../../domain/input-error';
import { memo } from '../memo';
import { quote } from '../text';
import { textOf, type Component } from './components';
import { definedZone } from './defined-zone';
import { FileTooDemanding, type Effort } from './effort';
import type { WallTime } from './wall-time';
import { deviceZone, ianaZone, parseOffset, UTC, type Zone } from './zone';

/** The zone of a `TZID`; without one, the zone of times that name none. */
export type ZoneFinder = (name?: string) => Zone;

const STEPS_PER_NAME = 20_000;
const LABEL = /^\(?(?:UTC|GMT) ?([+-][\d:.]+)?\)?(.*)$/i;
const REGIONS = 'Europe America Asia Australia Africa Pacific Atlantic Indian US Canada'.split(' ');
const PLACES_TRIED = 8;
/** Places in Outlook's labels that have no zone of their own name. */
const OTHER_PLACES = new Map([
  ['beijing', 'Asia/Shanghai'],
  ['brasilia', 'America/Sao_Paulo'],
  ['indiana_(east)', 'America/Indiana/Indianapolis'],
  ['islamabad', 'Asia/Karachi'],
  ['mumbai', 'Asia/Kolkata'],
  ['new_delhi', 'Asia/Kolkata'],
  ['sri_jayawardenepura', 'Asia/Colombo'],
  ['west_central_africa', 'Africa/Lagos'],
  ['coordinated_universal_time', 'UTC'],
]);

/** Cities as Outlook's German, French and Spanish labels spell them. */
const ENGLISH_NAMES = new Map(
  Object.entries({
    athens: 'athen athenes atenas',
    london: 'londres',
    moscow: 'moskau moscou moscu',
    prague: 'prag praga',
    tokyo: 'tokio',
    warsaw: 'warschau varsovie varsovia',
    beijing: 'peking pekin',
  }).flatMap(([english, others]) => others.split(' ').map((other) => [other, english])),
);

/** `Europe/Berlin`, also at the end of a path such as `/mozilla.org/20050126_1/Europe/Berlin`. */
function placeZone(name: string, accepts: (place: string) => boolean = () => true): Zone | undefined {
  const steps = name.split('/');
  const places = steps.length < 2 ? [] : [steps.slice(-3).join('/'), steps.slice(-2).join('/')];
  for (const place of places) {
    const zone = ianaZone(place);
    if (zone) return accepts(place) ? zone : undefined;
  }
}

/** The device takes a name in any letter case, and gives back its own spelling or, for an alias, another name. */
function isSpelledAsIana(timeZone: string): boolean {
  const known = new Intl.DateTimeFormat('en-US', { timeZone }).resolvedOptions().timeZone;
  if (known.toLowerCase() === timeZone.toLowerCase()) return known === timeZone;
  return /^Etc\/[A-Z]|^(?:US|[A-Z][a-z]{2,})(?:[/_-](?:[A-Z][a-z]+)+|_of)+$/.test(timeZone);
}

function cityZone(city: string): Zone | undefined {
  const written = city
    .trim()
    .normalize('NFD')
    .replace(/\p{M}|'/gu, '')
    .replaceAll(' ', '_')
    .toLowerCase();
  const name = ENGLISH_NAMES.get(written) ?? written;
  for (const place of [OTHER_PLACES.get(name) ?? [], REGIONS.map((region) => `${region}/${name}`)].flat()) {
    const zone = ianaZone(place);
    if (zone) return zone;
  }
}

function windowsZone(name: string): Zone | undefined {
  const match = WINDOWS_TO_IANA_MAP.find(
    ({ windowsName, territory }) => territory === '001' && windowsName.toLowerCase() === name.toLowerCase(),
  );
  return match && ianaZone(match.iana[0]);
}

/** Outlook's labels, such as "(UTC+01:00) Amsterdam, Berlin" or "Eastern Time (US & Canada)". */
function labelledZone(name: string): Zone | undefined {
  const [label, written = '0', rest = name] = LABEL.exec(name) ?? [];
  const offset = parseOffset(written.replace('.', ':'));
  if (Number.isNaN(offset)) return undefined;
  if (rest.trim() === '') return () => offset;
  // The label's offset is the standard one, which a zone has in January or in July.
  const fits = (zone: Zone): boolean =>
    !label || [0, 6].some((month) => zone(Date.UTC(2025, month)) === offset);
  const windows = windowsZone(
    `${rest.trim().replace(/(?: Standard| Daylight| Summer)? Time\b.*/, '')} Standard Time`,
  );
  if (windows && fits(windows)) return windows;
  for (const city of rest.split(/[,;:/]/, PLACES_TRIED)) {
    const zone = cityZone(city);
    if (zone && fits(zone)) return zone;
  }
}

function definitionsIn({ children }: Component): Component[] {
  return children.filter(({ name }) => name === 'VTIMEZONE');
}

/** Under each name as written, and then in lower case. */
function byName(definitions: Component[]): Map<string, Component> {
  const named = definitions.map((zone): [string, Component] => [textOf(zone, 'TZID'), zone]);
  return new Map([...named.map(([name, zone]): [string, Component] => [name.toLowerCase(), zone]), ...named]);
}

function spellingOf({ lines, children }: Component): string {
  return [...lines.values(), ...children.map(spellingOf)].join('\n');
}

/**
 * A finder for each `VCALENDAR` of a file. The device's rules for a place come before the file's copy of them,
 * which may be out of date, but only under the place's exact name. Short names such as `BST` come last, as they
 * mean different places to different programs.
 */
export function zoneFinders(
  calendars: Component[],
  last: WallTime,
  effort: Effort,
  notes: Set<string>,
): (calendar: Component) => ZoneFinder {
  const device = deviceZone();
  const inFile = byName(calendars.flatMap(definitionsIn));

  function zoneInFile(name: string, definition: Component): Zone | undefined {
    try {
      return definedZone(definition, last, effort);
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof FileTooDemanding) throw error;
      notes.add(`Line ${definition.line}: the time zone ${quote(name)} was not used, as ${error.message}.`);
      effort.startEvent();
      return undefined;
    }
  }

  function zoneByShortName(name: string): Zone {
    if (/^(UTC|GMT|Z)$/i.test(name)) return UTC;
    const zone = /^(BST|IST|AST|CST|SST)$/i.test(name) ? undefined : ianaZone(name);
    if (zone) return zone;
    const offset = parseOffset(LABEL.exec(name)?.[1] ?? '');
    const isFixed = !Number.isNaN(offset);
    notes.add(
      `The time zone ${quote(name)} is not known, so its times were read ${isFixed ? 'at that offset all year' : "as this device's"}.`,
    );
    return isFixed ? () => offset : device;
  }

  // A server's export may repeat one definition in thousands of VCALENDARs.
  const known = new Map<string, Zone>();
  function zoneNamed(name: string, definition: Component | undefined): Zone {
    const key = `${name}\n${definition ? spellingOf(definition) : ''}`;
    if (known.has(key)) return known.get(key)!;
    effort.spend(STEPS_PER_NAME);
    const defined = definition && (placeZone(name, isSpelledAsIana) ?? zoneInFile(name, definition));
    const zone =
      defined ?? placeZone(name) ?? windowsZone(name) ?? labelledZone(name) ?? zoneByShortName(name);
    known.set(key, zone);
    return zone;
  }

  const floatingIn = memo((place: string) => placeZone(place) ?? device);
  return (calendar) => {
    const own = byName(definitionsIn(calendar));
    const named = memo((written: string): Zone => {
      const name = written.replace(/\\([,;])/g, '$1').trim();
      const [definition] = [own, inFile].flatMap(
        (zones) => zones.get(name) ?? zones.get(name.toLowerCase()) ?? [],
      );
      return zoneNamed(name, definition);
    });
    const floating = floatingIn(textOf(calendar, 'X-WR-TIMEZONE'));
    return (name) => (name ? named(name) : floating);
  };
}
