/** What a bare number in a column counts. A spreadsheet keeps a length of time as a fraction of a day. */
export const UNITS = ['hours', 'minutes', 'seconds', 'milliseconds', 'days'] as const;
export type Unit = (typeof UNITS)[number];

// In English, German, French and Spanish, without accents or spaces. Within a role, the best name comes first.
const NAMES = {
  date: `date startdate day workdate datestarted begindate fromdate entrydate logdate spentdate spenton fulldate
    datetime timestamp when datum startdatum anfangsdatum jour datededebut datedebut fecha fechadeinicio
    fechainicio dia`,
  start: `starttime start timestarted started startedat startat starts startdatetime starttimestamp starthour began begin begintime
    from fromtime timefrom in timein clockin checkin startzeit beginn anfang anfangszeit von debut heurededebut
    heuredebut de arrivee kommen arbeitsbeginn inicio horadeinicio horainicio horainicial desde comienzo entrada`,
  end: `endtime end timeended ended endedat endat ends enddatetime endtimestamp endhour stop stoptime stopped stoppedat
    finish finishtime finished to totime timeto until out timeout clockout checkout endzeit ende bis gehen arbeitsende depart fin
    heuredefin heurefin a horadefin horafin horafinal horadefinalizacion hasta final salida`,
  endDate: `enddate stopdate todate dateended finishdate enddatum datedefin datefin fechadefin fechafin
    fechadefinalizacion`,
  task: `task taskid taskname project projectname activity activityname activitytype projects tasks tasktitle
    habit aufgabe projekt tatigkeit taetigkeit aktivitat aktivitaet aktivitatstyp tache projet activite
    typedactivite tarea proyecto actividad tipodeactividad`,
  /** These name the task only in a file that has no better column. */
  label: `titles title subject course category categories what name type tag tags label job item topic issuesummary
    summary description titel fach thema kategorie beschreibung titre matiere sujet categorie nom titulo
    asignatura materia categoria nombre descripcion`,
  /** A time of day, or the time spent: the other columns tell which. */
  time: 'time hour timeofday stunde zeit uhrzeit heure horaire temps hora horario tiempo',
  pause: `break breaks breaktime breakduration breaklength unpaidbreak pause pausen pausenzeit pausendauer mittagspause
    lunch lunchbreak pausedejeuner pausa descanso`,
  /** When a break begins or ends. Sheets differ on which of the two "Lunch in" is. */
  pauseTime: `breakstart breakend breakfrom breakto breakin breakout lunchstart lunchend lunchstarts lunchends lunchin
    lunchout pausenbeginn pausenanfang pausenende pausevon pausebis debutpause finpause debutdepause findepause
    iniciopausa finpausa iniciodescanso findescanso`,
  unit: 'unit units einheit unite unidad',
  person: 'user username member employee person benutzer mitarbeiter utilisateur usuario',
  remark: `notes note comment comments remark remarks annotation weekday dayofweek week weeknumber month year id
    notiz notizen kommentar bemerkung wochentag woche kw monat jahr commentaire remarque semaine mois annee nota
    notas comentario comentarios semana mes ano`,
};

export type Role = keyof typeof NAMES | 'amount';

export interface Meaning {
  key: string;
  role?: Role;
  /** Of two columns with one role, the lower rank is used. */
  rank: number;
  unit?: Unit;
}

const MEANINGS = new Map(
  Object.entries(NAMES).flatMap(([role, names]) =>
    names.split(/\s+/).map((key, rank): [string, Meaning] => [key, { key, role: role as Role, rank }]),
  ),
);

const UNIT_WORDS: [Unit, RegExp][] = [
  ['milliseconds', /^(?:ms|millis|milliseconds?)$/],
  ['hours', /^(?:hh?|hours?|hrs?|std|(?:arbeits)?stunden|heures|horas)$/],
  ['minutes', /^(?:mm?|mins?|minutes?|minuten|minutos)$/],
  ['seconds', /^(?:ss?|secs?|seconde?s?|sek|sekunden|segundos)$/],
];
const LENGTH_WORDS =
  'duration|time|length|howlong|wielange|taken|invested|elapsed|spent|worked|logged|tracked|effort|actual|dauer|arbeitszeit|lernzeit|zeitaufwand|aufwand|' +
  'zeit|duree|temps|passe|travaillees|duracion|tiempo|dedicado|empleado|trabajadas';
const TOTAL_WORDS = 'totale?s?|sum|summe|gesamt|somme|suma';
const DECIMAL_WORDS = 'decimale?|dezimal';
const SMALL_WORDS =
  'in|en|de|d|of|no|number|nombre|anzahl|net|work|working|focus|study|studied|practice|done|daily|day';
/** What is left of an amount's name once its units are out. */
const AMOUNT = new RegExp(`^(?:${LENGTH_WORDS}|${TOTAL_WORDS}|${DECIMAL_WORDS}|${SMALL_WORDS})*$`);
const IS_LENGTH = new RegExp(`${LENGTH_WORDS}|${TOTAL_WORDS}`);
const IS_TOTAL = new RegExp(TOTAL_WORDS);
const IS_DECIMAL = new RegExp(DECIMAL_WORDS);
/** A name with one of these is about time, but not about time that was spent on the work. */
const NOT_SPENT =
  /plan|estim|remain|left|goal|target|budget|rate|\bper\b|break|pause|sleep|slept|over|idle|cumul|running|zone|soll|ziel|schatz|prev[iu]|restant|objec?ti/;
/** What tells one of a day's shifts from the next: "Start 2", "PM in". */
const SHIFT_WORD = /^(?:\d|am|pm|morning|afternoon|evening|vormittag|nachmittag|matin|manana|tarde)$/;
const TIMED_THING = /^(?:session|shift|work|timer|entry|actual|local)|local$/;
const BRACKETS = /[([][^)\]]*[)\]]/g;
const LONGEST_NAME = 60;

/** Lower case, and no accents. */
export function plain(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

function wordsOf(name: string): string[] {
  const spaced = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/^(duration|hours)(?=h$|hours$|min|sec)/i, '$1 ');
  return plain(spaced).match(/[\p{L}\d]+/gu) ?? [];
}

export function withoutShift(name: string): string {
  return wordsOf(name.replace(/\d$/, ' $&'))
    .filter((word) => !SHIFT_WORD.test(word))
    .join('');
}

function unitOfWord(word: string): Unit | undefined {
  return UNIT_WORDS.find(([, spellings]) => spellings.test(word))?.[0];
}

/** For a cell that is only a unit, such as "min" or "Std.". */
export function unitNamed(cell: string): Unit | undefined {
  return unitOfWord(cell.toLowerCase().replace(/\.$/, ''));
}

export function meaningOf(name: string): Meaning {
  if (name.length > LONGEST_NAME) return { key: name, rank: 0 };
  const words = wordsOf(name);
  const key = words.join('');
  const known = MEANINGS.get(key);
  if (known) return known;

  const unit = words.map(unitOfWord).find(Boolean);
  const rest = words.filter((word) => !unitOfWord(word)).join('');
  if (AMOUNT.test(rest) && (unit || IS_LENGTH.test(rest))) {
    // Time trackers round their decimal column, so the exact one goes before it.
    const exactness = IS_DECIMAL.test(rest) ? 3 : unit === 'hours' ? Number(rest !== '') : 2;
    const rank = unit && unit !== 'hours' ? 3 + UNITS.indexOf(unit) : exactness;
    return { key, role: 'amount', unit, rank: rank + (IS_TOTAL.test(rest) ? 10 : 0) };
  }
  const bare = MEANINGS.get(wordsOf(name.replace(BRACKETS, '')).join('').replace(/utc$/, ''));
  if (bare) return bare;
  const shift = MEANINGS.get(withoutShift(name).replace(TIMED_THING, ''));
  if (shift?.role === 'start' || shift?.role === 'end') return shift;
  return MEANINGS.get(rest)?.role === 'pause' ? { key, role: 'pause', rank: 0, unit } : { key, rank: 0 };
}

/** For a name such as "Minutes practised", which will do for the time spent where no column has a usual name. */
export function hintAtTimeSpent(name: string): { unit?: Unit } | undefined {
  const words = name.length > LONGEST_NAME ? [] : wordsOf(name);
  const unit = words
    .map(unitOfWord)
    .find((each, place) => each && (words[place].length > 1 || /[)\]]$/.test(name)));
  const isAboutTime =
    unit ??
    words.some((word) => /^(?:duration|time|duree|temps|duracion|tiempo)$|(?:dauer|zeit)$/.test(word));
  return isAboutTime && !NOT_SPENT.test(words.join(' ')) ? { unit } : undefined;
}

/** "Piano (min)" is the task Piano, in minutes. */
export function splitUnit(name: string): { task: string; unit?: Unit } {
  const [, task, word = ''] = /^(.{1,200}?)[ _([]+(?:in )?(\p{L}+)\.?[)\]]?$/u.exec(name) ?? [];
  const unit = unitOfWord(plain(word));
  return unit ? { task, unit } : { task: name };
}

const TOTAL =
  '(?:sub-?|sous-)?total(?:s|es|e)?|totaux|sum|summary|average|somme|moyenne|suma|promedio|insgesamt|' +
  'durchschnitt|(?:gesamt|zwischen|tages|wochen|monats)?(?:summe|ergebnis)|gesamt(?:zeit|stunden|dauer)?';
const PERIOD =
  'grand|general|day|daily|week|weekly|month|monthly|hours|time|for|of|the|this|tag|woche|monat|kw|jour|' +
  String.raw`semaine|mois|du|de|del|la|dia|diario|semana|semanal|mes|\d+`;
const MENTIONS_TOTAL = new RegExp(String.raw`\b(?:${TOTAL})\b`);
const ONLY_TOTAL = new RegExp(String.raw`^(?:(?:${TOTAL}|${PERIOD})\b\W*)+$`);

/** "Thesis total", but also "Total body workout". */
export function mentionsTotal(text: string): boolean {
  return text.length <= LONGEST_NAME && MENTIONS_TOTAL.test(plain(text));
}

/** "Total", "Week 3 total" or "Summe", and nothing that could be a task. */
export function saysOnlyTotal(text: string): boolean {
  return mentionsTotal(text) && ONLY_TOTAL.test(plain(text));
}
