import type { Services } from '../adapters/services.js';
import { currentWork } from '../steps/transform/current-work.js';
import { type Route, route } from './route.js';

/** It touches no database, so it answers while other requests wait for the embedded one. */
export const statusRoute = (services: Services): Route =>
  route({ method: 'get', path: '/status', summary: 'What the server is building, and how far it has come' }, () =>
    Promise.resolve({ work: currentWork(services) }),
  );
