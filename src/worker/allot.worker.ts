import { COMMANDS } from './commands';
import { answer } from './messages';

answer(COMMANDS);
