import { SvelteMap } from 'svelte/reactivity';
import { InputError } from '../../domain/input-error';
import type { Settings } from '../../domain/settings';
import { checkSettings, type FieldProblem } from '../../formats/config';
import { changeSettings } from '../../storage';
import { refuse, type Change } from './saving.svelte';
import { isAbout, valueOf, withValue, type FieldSpec } from './field-spec';

type Answer = { text: string } | { value: unknown };

interface Outcome {
  settings: Settings;
  unreadable: FieldProblem[];
}

function problemsOf({ settings, unreadable }: Outcome): FieldProblem[] {
  return unreadable.length > 0 ? unreadable : checkSettings(settings);
}

/**
 * Edits to the settings that are not stored yet. Only what the user touched is written, over whatever is stored
 * by then: untouched numbers are never rounded, and another tab's changes survive.
 */
export class Form {
  readonly #stored: () => Settings;
  readonly #fields: readonly FieldSpec[];
  readonly #prepare: Change;
  readonly #answers = new SvelteMap<FieldSpec, Answer>();
  readonly #choices = new SvelteMap<string, Change>();
  readonly #outcome = $derived.by(() => this.#applyTo(this.#stored()));
  readonly #problems = $derived.by(() => problemsOf(this.#outcome));
  #wasRefused = $state(false);
  #latest = $state.raw<FieldSpec>();

  /** `prepare` comes before the edits: it adds whatever they edit, if that is not there yet. */
  constructor(
    stored: () => Settings,
    fields: readonly FieldSpec[],
    prepare: Change = (settings) => settings,
  ) {
    this.#stored = stored;
    this.#fields = fields;
    this.#prepare = prepare;
  }

  /** The settings with every edit that can be read. */
  get draft(): Settings {
    return this.#outcome.settings;
  }

  get isEdited(): boolean {
    return this.#answers.size + this.#choices.size > 0;
  }

  /** A field stays while it is being typed in, even if what is typed so far would take its question away. */
  isShown(field: FieldSpec): boolean {
    return field === this.#latest || (field.isAsked?.(this.draft) ?? true);
  }

  isAnswered(field: FieldSpec): boolean {
    return this.#answers.has(field);
  }

  textOf(field: FieldSpec): string {
    const answer = this.#answers.get(field);
    return answer && 'text' in answer ? answer.text : field.codec.show(valueOf(this.draft, field));
  }

  /** Nothing is called wrong while it is first being typed. */
  errorOf(field: FieldSpec): string | undefined {
    if (!this.#wasRefused) return undefined;
    return this.#problems.find((problem) => isAbout(problem, field))?.cause;
  }

  type(field: FieldSpec, text: string): void {
    this.#answer(field, { text });
  }

  /** For a field whose value is picked, not typed. */
  set(field: FieldSpec, value: unknown): void {
    this.#answer(field, { value });
  }

  forget(fields: readonly FieldSpec[]): void {
    for (const field of fields) this.#answers.delete(field);
    this.#latest = undefined;
  }

  /** Records the answer to a question that is not typed. It replaces any earlier answer to `question`. */
  choose(question: string, change: Change): void {
    this.#choices.set(question, change);
  }

  async save(): Promise<void> {
    await changeSettings((stored) => {
      const outcome = this.#applyTo(stored);
      const problems = problemsOf(outcome);
      this.#wasRefused = problems.length > 0;
      refuse(
        problems,
        [...this.#answers.keys(), ...this.#fields].filter((field) => this.isShown(field)),
      );
      return outcome.settings;
    });
  }

  /** Two fields may show one value, such as a slider and its exact number. The latest answer stands. */
  #answer(field: FieldSpec, answer: Answer): void {
    const isTwin = (other: FieldSpec): boolean =>
      !other.get && !field.get && other.path.join() === field.path.join();
    this.forget(this.#fields.filter((other) => other !== field && isTwin(other)));
    this.#answers.set(field, answer);
    this.#latest = field;
  }

  #applyTo(stored: Settings): Outcome {
    let settings = [this.#prepare, ...this.#choices.values()].reduce(
      (sofar, change) => change(sofar),
      stored,
    );
    const unreadable: FieldProblem[] = [];
    // In the fields' own order, so that one which sets several values gives way to those after it.
    const answers = [...this.#answers].sort(([a], [b]) => this.#fields.indexOf(a) - this.#fields.indexOf(b));
    for (const [field, answer] of answers) {
      try {
        settings = withValue(
          settings,
          field,
          'text' in answer ? field.codec.read(answer.text) : answer.value,
        );
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        unreadable.push({ path: field.path, cause: error.message });
      }
    }
    return { settings, unreadable };
  }
}
