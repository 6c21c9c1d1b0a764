import pLimit from 'p-limit';
import type { Services } from '../adapters/services.js';
import { loadExamples } from '../functions/load-examples.js';
import { examplesHeld } from '../steps/examples/marks.js';
import { removeExamples } from '../steps/examples/remove.js';
import { type Route, route } from './route.js';

export function exampleRoutes(services: Services): Route[] {
  const inTurn = pLimit(1);
  const path = '/examples';
  return [
    route({ method: 'get', path, summary: 'Whether the fictional examples are loaded' }, () => examplesHeld(services)),
    route({ method: 'post', path, summary: 'Load the fictional examples' }, () => inTurn(loadExamples, services)),
    route({ method: 'delete', path, summary: 'Remove the fictional examples' }, () => inTurn(removeExamples, services)),
  ];
}
