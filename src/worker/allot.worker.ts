import { answer } from './answer';
import { COMMANDS } from './commands';

answer(COMMANDS);
