import { InputError } from '../../domain/input-error';

/** A step is a day tried or an occurrence made. An event every hour for two years takes a tenth of its share. */
const STEPS_PER_EVENT = 400_000;
const STEPS_PER_FILE = 30_000_000;

/** Ends the whole import, where other input errors only skip an event. */
export class FileTooDemanding extends InputError {
  constructor() {
    super(
      `Its events repeat more than Allot can write out (the limit is ${STEPS_PER_FILE / 1e6} million steps).`,
    );
  }
}

/** Counts the work of writing out repeats, so that no rule can make it endless. */
export class Effort {
  private spent = 0;
  private foreseen = 0;
  private eventLimit = STEPS_PER_EVENT;

  startEvent(): void {
    this.eventLimit = this.spent + STEPS_PER_EVENT;
  }

  /** Takes the steps that an event is going to need. It is stopped at its own limit, so no more than that count. */
  foresee(steps: number): void {
    this.foreseen += Math.min(steps, STEPS_PER_EVENT);
    if (this.foreseen > STEPS_PER_FILE) throw new FileTooDemanding();
  }

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent > STEPS_PER_FILE) throw new FileTooDemanding();
    if (this.spent > this.eventLimit) throw new InputError('it repeats too often to write out');
  }
}
