import { loadReporter, type JshintReporter } from '@hintkit/engine';

export const reporter: JshintReporter = loadReporter('checkstyle');
