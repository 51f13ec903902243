import { parseArgs } from 'node:util';
import type { ClockTime } from '../domain/clock';
import type { Day } from '../domain/day';
import type { Facts } from '../domain/facts';
import { InputError } from '../domain/input-error';
import { likelyMeant } from '../formats/nearest';
import { CLOCK_TIME, problemsWith, type Rule } from '../formats/rules';
import { quote } from '../formats/text';

export interface Option {
  /** What `--help` calls its value. A switch has none. */
  value?: string;
  help: string;
  repeats?: boolean;
}

export interface Command {
  /** The one argument that needs no flag. It is always optional. */
  operand?: Option;
  /** By name, without the dashes. */
  options: Record<string, Option>;
  /** Throws `InputError` for bad input. */
  run(given: Arguments): Promise<void>;
}

/** What a command's files and flags come to. */
export interface Inputs {
  facts: Facts;
  today: Day;
}

/** What was typed after a command's name. Each reader names the flag and the cause if a value will not do. */
export class Arguments {
  readonly operand?: string;
  private readonly values = new Map<string, string[]>();

  constructor(
    private readonly commandName: string,
    command: Command,
    args: string[],
  ) {
    const known = Object.entries(command.options);
    const options = Object.fromEntries(
      known.map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' } as const]),
    );
    // Not strict, so that the messages are ours.
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      if (token.kind === 'option') this.take(command, token.name, token.rawName, token.value);
      if (token.kind !== 'positional') continue;
      if (!command.operand || this.operand !== undefined) {
        throw new InputError(`${quote(token.value)} is one argument too many. See --help.`);
      }
      if (token.value === '') throw new InputError(`${command.operand.value} is an empty argument.`);
      this.operand = token.value;
    }
  }

  private take({ options }: Command, name: string, typed: string, value: string | undefined): void {
    if (!Object.hasOwn(options, name)) {
      const meant = likelyMeant(name, Object.keys(options));
      throw new InputError(
        `${quote(typed)} is not an option of allot ${this.commandName}. ${meant ? `Did you mean --${meant}?` : 'See --help.'}`,
      );
    }
    const option = options[name];
    if (option.value && (!value || value.startsWith('--')))
      throw new InputError(`--${name} needs a value: --${name} ${option.value}.`);
    if (!option.value && value !== undefined) throw new InputError(`--${name} takes no value.`);
    if (option.value && !option.repeats && this.has(name)) throw new InputError(`--${name} is given twice.`);
    this.values.set(name, [...this.all(name), value ?? '']);
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  all(name: string): string[] {
    return this.values.get(name) ?? [];
  }

  text<Text extends string = string>(name: string, rule?: Rule<Text>): Text | undefined {
    return this.checked(name, (text) => text as Text, rule);
  }

  number(name: string, rule: Rule<number>): number | undefined {
    return this.checked(name, (text) => (text.trim() === '' ? NaN : Number(text)), rule);
  }

  time(name: string): ClockTime | undefined {
    return this.checked(name, (text) => text.padStart('09:00'.length, '0'), CLOCK_TIME);
  }

  private checked<Value>(
    name: string,
    convert: (text: string) => Value,
    rule?: Rule<Value>,
  ): Value | undefined {
    if (!this.has(name)) return undefined;
    const [text] = this.all(name);
    const [problem] = rule ? problemsWith(rule, convert(text)) : [];
    if (problem) throw new InputError(`--${name} is ${quote(text)}. ${problem.cause}`);
    return convert(text);
  }
}
