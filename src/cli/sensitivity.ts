import { sensitivity as runSensitivity } from '../insight/sensitivity/sensitivity';
import { loadSolver } from '../solver/glpk';
import type { Command } from './command';
import { CONFIG, INPUT_OPTIONS, readInputs } from './inputs';
import { progressBar } from './progress-bar';
import { tornadoJson, tornadoText } from './sensitivity-report';
import { print } from './terminal';

export const sensitivity: Command = {
  operand: CONFIG,
  options: { json: { help: 'Prints JSON.' }, ...INPUT_OPTIONS },
  async run(given) {
    const { facts, today } = await readInputs(given);
    const tornado = runSensitivity(facts, today, await loadSolver(), progressBar('Solving'));
    print(given.has('json') ? tornadoJson(tornado, today) : tornadoText(tornado, facts.settings));
  },
};
