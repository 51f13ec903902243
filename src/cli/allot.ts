#!/usr/bin/env node
import { version } from '../../package.json';
import { InputError } from '../domain/input-error';
import { likelyMeant } from '../formats/nearest';
import { quote } from '../formats/text';
import { Arguments, type Command } from './command';
import { plan } from './plan';
import { print, report } from './terminal';

const BAD_INPUT = 2;

const COMMANDS: Record<string, { summary: string; load(): Promise<Command> }> = {
  serve: {
    summary: 'Serves the app on this computer. This is the default command.',
    load: async () => (await import('./serve')).serve,
  },
  // Part of this chunk: it is the one command whose start-up shows.
  plan: { summary: "Prints today's plan and the outlook.", load: async () => plan },
  simulate: {
    summary: 'Lives many days with chance mishaps, under Allot and three baselines.',
    load: async () => (await import('./simulate')).simulate,
  },
  sensitivity: {
    summary: 'Shows how much the plan depends on its main parameters.',
    load: async () => (await import('./sensitivity')).sensitivity,
  },
};

async function main(args: string[]): Promise<void> {
  const wantsHelp = args[0] === 'help' || args.includes('--help') || args.includes('-h');
  const words = args[0] === 'help' ? args.slice(1) : args;
  const isNamed = words.length > 0 && !words[0].startsWith('-');
  const [name, ...rest] = isNamed ? words : ['serve', ...words];

  if (args.includes('--version') || args.includes('-v')) return print(version);
  if (wantsHelp && !isNamed) {
    const { overview } = await import('./help');
    return print(overview(Object.entries(COMMANDS).map(([each, { summary }]) => [each, summary])));
  }
  if (!Object.hasOwn(COMMANDS, name)) {
    const meant = name.includes('.') ? `plan ${name}` : likelyMeant(name, Object.keys(COMMANDS));
    throw new InputError(
      `${quote(name)} is not a command. ${meant ? `Did you mean ${quote(meant)}?` : 'See allot --help.'}`,
    );
  }
  const command = await COMMANDS[name].load();
  if (wantsHelp) return print((await import('./help')).helpFor(name, COMMANDS[name].summary, command));
  await command.run(new Arguments(name, command, rest));
}

// Not awaited: the chunks that load later import this one, and would wait on it for ever.
main(process.argv.slice(2)).catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  report(error.message);
  process.exitCode = BAD_INPUT;
});
