import { textOf, type Component } from './components';

/** Whose calendar it is, as far as that can be told. */
export interface Owner {
  /** In lower case. Empty when it cannot be told. */
  addresses: string[];
  /** It was worked out from the invitations, as the file does not say. */
  isInferred: boolean;
}

const ADDRESS = /[\w.%+'-]{1,64}@[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63})+/g;
const DECLINED = /;PARTSTAT="?(?:DECLINED|DELEGATED)/i;
const LONGEST_LINE = 2000;
/** With fewer invitations than this, a guest could be the only one on all of them by chance. */
const FEWEST_INVITATIONS = 3;

function addressesIn(text: string): string[] {
  return text.slice(0, LONGEST_LINE).toLowerCase().match(ADDRESS) ?? [];
}

/** Apple puts an id in the value, and the address in `EMAIL`. Other parameters may name other people. */
function addressOn(line: string): string {
  const email = /;EMAIL="?([^";:]+)/i.exec(line)?.[1];
  return (email ?? line.slice(line.lastIndexOf(':') + 1)).trim().toLowerCase();
}

export function declinedBy({ lines }: Component): string[] {
  return (lines.get('ATTENDEE') ?? []).filter((line) => DECLINED.test(line)).map(addressOn);
}

/** Google names a file `me@example.org.ics`, `Work_me@example.org.ics` or `me@example.org.ical.zip`. */
function addressesInFileName(path: string): string[] {
  const [address] = addressesIn(path.replace(/^.*[\\/]/, '').replace(/(?:\.(?:ics|ical|zip))+$/i, ''));
  return address ? [address, address.slice(address.indexOf('_') + 1)] : [];
}

/** The owner is on every invitation in their own calendar, as its host or as a guest. */
function onEveryInvitation(events: readonly Component[]): string[] {
  const invitations = events.filter(({ lines }) => lines.has('ATTENDEE'));
  if (new Set(invitations.map((event) => textOf(event, 'UID'))).size < FEWEST_INVITATIONS) return [];
  const people = invitations.map(
    ({ lines }) => new Set([...lines.get('ATTENDEE')!, ...(lines.get('ORGANIZER') ?? [])].map(addressOn)),
  );
  const common = [...people[0]].filter((address) => people.every((invited) => invited.has(address)));
  return common.length === 1 ? common : [];
}

/** A calendar may go by its owner's full name, which their invitations give beside their address. */
function addressesOfName(name: string, { children }: Component): string[] {
  if (!name.includes(' ')) return [];
  const isNamed = (line: string): boolean => {
    const [, quoted, bare] = /;CN=(?:"([^"]*)"|([^;:]*))/i.exec(line) ?? [];
    return (quoted ?? bare) === name;
  };
  const addresses = new Set(
    children.flatMap(({ lines }) => (lines.get('ATTENDEE') ?? []).filter(isNamed).map(addressOn)),
  );
  return [...addresses];
}

/** The owner that a `VCALENDAR` names, if it does. */
export function statedOwner(calendar: Component): Owner | undefined {
  const name = textOf(calendar, 'X-WR-CALNAME');
  const named = name.includes('@') ? addressesIn(name) : addressesOfName(name, calendar);
  const addresses = [...(calendar.lines.get('X-OWNER') ?? []).map(addressOn), ...named];
  return addresses.length > 0 ? { addresses, isInferred: false } : undefined;
}

/** The owner of a file's `events`, from the names that it goes by or else from its invitations. */
export function likelyOwner(events: readonly Component[], fileNames: readonly string[]): Owner {
  const addresses = fileNames.flatMap(addressesInFileName);
  if (addresses.length > 0) return { addresses, isInferred: false };
  return { addresses: onEveryInvitation(events), isInferred: true };
}
